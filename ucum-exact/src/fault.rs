//! What can be wrong with a unit, and the limits that it keeps to. `ucum_syntax::report` puts a fault in words.

use core::ops::Range;

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;
/// The deepest nesting of parentheses.
pub const MAX_DEPTH: u32 = 32;
/// The largest exponent that may be written.
pub const MAX_EXPONENT: i32 = 999;
/// The most different symbols that a product may have.
pub const MAX_SYMBOLS: usize = 64;
/// The most words, numbers and parentheses in an everyday unit.
pub const MAX_ITEMS: usize = if cfg!(feature = "alloc") { 128 } else { 32 };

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
    TooManyWords,
    /// A word with several readings.
    Ambiguous,
    /// Something else that has two readings. This is the advice.
    Unclear(&'static &'static str),
    /// Decibels that have two readings, or none. This is the advice.
    AmbiguousLevel(&'static &'static str),
    /// A product after a division, as in `mg/kg day`.
    AmbiguousProduct,
    /// A number such as the 109 of `109/L`.
    LostSuperscript,
    /// A known word, such as `barg`, for which UCUM has no unit. Its reading has the advice.
    NotAUnit,
}

impl FaultKind {
    pub fn is_limit(self) -> bool {
        use FaultKind::*;
        matches!(
            self,
            TooLong
                | TooDeep
                | ExponentTooLarge
                | NumberTooLong
                | TooManySymbols
                | NeedsAlloc
                | TooManyWords
        )
    }

    /// Whether the text has more than one reading.
    pub fn is_ambiguity(self) -> bool {
        matches!(
            self,
            Self::SharedSymbol
                | Self::Ambiguous
                | Self::Unclear(_)
                | Self::AmbiguousLevel(_)
                | Self::AmbiguousProduct
                | Self::LostSuperscript
        )
    }

    #[inline]
    pub fn at(self, span: Range<usize>) -> Fault {
        Fault { kind: self, span }
    }
}
