/*
 * The
 * Shop
 */
module depot {
  requires java.sql;
}
