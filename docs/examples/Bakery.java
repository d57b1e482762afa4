import java.util.List;
import java.util.Map;

/**
 * Plans a morning's baking:
 * <ol>
 *   <li>weigh the flour</li>
 *   <li>heat the oven</li>
 * </ol>
 */
public class Bakery {
	static final int    OVEN_CELSIUS = 230;   // stone hearth
	static final double HYDRATION    = 0.72;  // water to flour
	static final String STARTER      = "rye"; // fed daily

	static final Map<String, Integer> GRAMS = Map.of(
			"baguette", 250,
			"boule", 800,
			"roll", 60);

	private   int loaves=0 ;

	int loaves() { return loaves; }
	boolean isSoldOut() { return loaves == 0; }

	int flourFor( List<String> order ){
		if (order.isEmpty()) return 0;
	    loaves+=order.size( );
		return order.stream()
				.filter(GRAMS::containsKey)
				.mapToInt(GRAMS::get)
				.sum();
	}
}
