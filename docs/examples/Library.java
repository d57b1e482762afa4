/** Lends books. */
public class Library {
	enum Loan {
		WEEK(7),
		FORTNIGHT(14),
		TERM(90);

		final int days;

		Loan(int days){this.days=days;}
	}

	static final String OVERDUE =
			"SELECT title, due " +
			"  FROM loan " +
			" WHERE due < CURRENT_DATE";

	/** Names a fine in words, so that the letter to the reader sounds less like an invoice than it is.
	 * @param days   how late the book is */
	static String fine(int days) {
		String   prefix="a ";
		return days < 7  ? prefix + "reminder"
		     : days < 30 ? prefix + "small fee"
		     :             prefix + "new copy";
	}
}
