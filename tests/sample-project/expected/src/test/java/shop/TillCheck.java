package shop;

class TillCheck {
  Till till = new Till();
}
