/** @file oven.h
 * Heating and baking.
 */

/** @mainpage The Bakery
 * Start with @ref guide.
 */

/** @page guide Baking bread
 * Bread needs flour, water, salt and time.
 * @section flour Flour and water
 * Weigh both.
 * @subsection ratio The ratio
 * It is the weight of the water over that of the flour.
 * @section baking Baking
 * Heat the oven for an hour.
 */

/** @page listed Ovens
 * @tableofcontents
 * @section wood Wood
 * It is slow.
 * @section gas Gas
 * It is quick.
 */

/** An oven with one shelf. */
class Oven {
public:
  /** Heat it to a temperature. */
  void heat(int degrees);
  /** Bake for some minutes. */
  void bake(int minutes);
};
