//! What can be wrong with a text. [`crate::report`] puts it in words.

use core::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub kind: FaultKind,
    /// The bytes at fault.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FaultKind {
    Empty,
    TooLong,
    TooDeep,
    ExponentTooLarge,
    TooManySymbols,
    /// The unit does not fit in what is held inline.
    NeedsAlloc,
    NumberTooLong,
    ZeroFactor,
    Character,
    Unknown,
    ExpectedUnit,
    ExpectedOperator,
    Unclosed,
    Unopened,
    MissingDigits,
    MisplacedExponent,
    SpecialAlgebra,
    /// Two bases of the wanted type have this symbol.
    SharedSymbol,
    /// An everyday word with several meanings. The advice names them.
    AmbiguousWord(&'static &'static str),
    /// A name that several atoms have.
    AmbiguousName,
    /// A product after a division, as in `mg/kg day`.
    AmbiguousProduct,
    /// `dBm`, which only a quantity can be translated from.
    NeedsNumber,
}

impl FaultKind {
    #[inline]
    pub fn at(self, span: Range<usize>) -> Fault {
        Fault { kind: self, span }
    }
}
