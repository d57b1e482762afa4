package shop;

public class Till {
  int     coins = 3;
  String  drink = "café";
  boolean open  = true;

  int coins() {
    return coins;
  }

	// hands off
	int   float_ =  20;
	// carry on

  int[] keys = {
      7, 8, 9,
      4, 5, 6
  };

  String receipt() {
    return String.join(", ", drink, drink.toUpperCase(),
        drink.toLowerCase());
  }
}
