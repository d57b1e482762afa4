package depot;

class Crate {
  /// Not Markdown
  /// at this level.
  int slats = 4+ 2;

  /**
   * @param apples how many
   * @param withStraw whether padded
   */
  int fill(int apples, boolean withStraw) {
    return apples;
  }
}
