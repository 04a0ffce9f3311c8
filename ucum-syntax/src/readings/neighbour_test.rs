//! What the table can ask about the words around a word.

use crate::usage::Units;

/// One test of where a word stands. A row applies only where all its tests hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NeighbourTest {
    /// The word is the whole text.
    Whole,
    /// It has no exponent. With one, a shorter spelling is tried, so `lb mol-1` is no pound-mole.
    Unraised,
    /// It has an exponent other than 1 or -1.
    Raised,
    /// It has the exponent 3 or -3.
    Cubed,
    /// It has a negative exponent.
    Inverted,
    /// It is above the line.
    Above,
    /// It is below the line, with no exponent.
    Below,
    /// A `/` follows it.
    Divided,
    /// It follows another word with only a space between them, and has no exponent.
    Spaced,
    /// It comes first with no exponent, and a space and a word above the line follow, as in `K gal`.
    Leading,
    /// One of these stands just before it, above the line.
    After(Units),
    /// One of these stands just after it, on either side of the line, as `cm` does in `kg cm` and in `kg/cm2`.
    Before(Units),
    /// One of these stands just after it, and divides it.
    Over(Units),
    /// It has no exponent, and the next word is one of these and divides it, as in `K/(100 uL)`.
    Per(Units),
    /// It follows a division, and one of these stands anywhere before it.
    Under(Units),
}
