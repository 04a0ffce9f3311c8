//! What identifies a base dimension.

use crate::display::printer;
use crate::names::{ARBITRARY, EXTRA};
use crate::table::{ARBITRARY_BASES, base};
use core::fmt;

/// The longest symbol of a base that users add, in bytes.
pub const MAX_BASE_SYMBOL: usize = 22;

/// A base, as bytes that sort in the order of dimension codes.
///
/// | Bytes | Hold |
/// |---|---|
/// | 0 | its rank: the fixed bases, the arbitrary ones, pixels and memos, and then all added ones |
/// | 1 to 22 | its symbol, padded with zeros |
/// | 23 to 30 | its tag: for a base from `base_dimension!` a hash of its type's path, or else zero |
/// | 31 | whether the symbol can be written without quotes |
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BaseId(pub [u8; 32]);

const TAG: usize = 1 + MAX_BASE_SYMBOL;
const BARE: usize = 31;

const FIRST_EXTRA: usize = base::COUNT + ARBITRARY_BASES;
const ADDED: u8 = u8::MAX;

/// How a base that UCUM lacks is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// By its symbol, for a reader who knows the bases.
    Shown,
    /// Quoted and tagged, so that the text alone identifies it.
    Stored,
}

impl BaseId {
    /// How many bases are built in.
    pub const BUILT_IN: usize = FIRST_EXTRA + EXTRA.len();

    /// The fixed ten, in order.
    pub const FIXED: &[Self; base::COUNT] = &{
        let (mut bases, mut rank) = ([Self([0; 32]); base::COUNT], 0);
        while rank < base::COUNT {
            (bases[rank], rank) = (Self::built_in(rank), rank + 1);
        }
        bases
    };

    #[inline]
    const fn new(rank: u8, symbol: &str, tag: u64, bare: bool) -> Self {
        let mut bytes = [0; 32];
        (bytes[0], bytes[BARE]) = (rank, bare as u8);
        let (front, back) = bytes.split_at_mut(TAG);
        front.split_at_mut(1).1.split_at_mut(symbol.len()).0.copy_from_slice(symbol.as_bytes());
        back.split_at_mut(8).0.copy_from_slice(&tag.to_be_bytes());
        Self(bytes)
    }

    #[inline]
    const fn built_in_symbol(rank: usize) -> &'static str {
        static SYMBOLS: [&str; ARBITRARY_BASES] = column!(ARBITRARY, |row| row.1);
        match rank {
            ..base::COUNT => base::UNITS[rank],
            base::COUNT..FIRST_EXTRA => SYMBOLS[rank - base::COUNT],
            _ => EXTRA[rank - FIRST_EXTRA].1,
        }
    }

    #[inline]
    pub const fn built_in(rank: usize) -> Self {
        Self::new(rank as u8, Self::built_in_symbol(rank), 0, true)
    }

    #[inline]
    pub fn find_built_in(symbol: &str) -> Option<Self> {
        (0..Self::BUILT_IN).find(|&rank| Self::built_in_symbol(rank) == symbol).map(Self::built_in)
    }

    /// The caller has checked the symbol.
    #[inline]
    pub const fn added(symbol: &str, tag: u64, bare: bool) -> Self {
        Self::new(ADDED, symbol, tag, bare)
    }

    #[inline]
    pub const fn rank(&self) -> usize {
        self.0[0] as usize
    }

    /// Its place among the fixed ten, if it is one of them.
    #[inline]
    pub const fn position(&self) -> Option<usize> {
        if self.rank() < base::COUNT { Some(self.rank()) } else { None }
    }

    /// The symbol of its coherent unit.
    #[inline]
    pub const fn symbol(&self) -> &str {
        let mut end = 1;
        while end < TAG && self.0[end] != 0 {
            end += 1;
        }
        if let Ok(symbol) = core::str::from_utf8(self.0.split_at(end).0.split_at(1).1) {
            symbol
        } else {
            ""
        }
    }

    /// Whether its symbol can be written without quotes.
    #[inline]
    pub const fn is_bare(&self) -> bool {
        self.0[BARE] != 0
    }

    /// For a base from `base_dimension!`, a hash of its type's path, and else zero.
    #[inline]
    pub fn tag(&self) -> u64 {
        self.0[TAG..BARE].iter().fold(0, |tag: u64, &byte| tag << 8 | u64::from(byte))
    }

    /// Unlike `==`, this works in a constant.
    #[inline]
    pub const fn is(&self, other: &Self) -> bool {
        let mut i = 0;
        while i < BARE && self.0[i] == other.0[i] {
            i += 1;
        }
        i == BARE
    }

    #[inline]
    pub fn is_arbitrary(&self) -> bool {
        (base::COUNT..FIRST_EXTRA).contains(&self.rank())
    }

    #[inline]
    pub const fn is_ucum(&self) -> bool {
        self.rank() < FIRST_EXTRA && self.rank() != base::MONEY
    }

    #[inline]
    pub fn is_added(&self) -> bool {
        self.0[0] == ADDED
    }

    /// The name of its type, if it is built in but not fixed.
    #[inline]
    pub fn open_name(&self) -> Option<&'static str> {
        let index = self.rank().checked_sub(base::COUNT)?;
        Some(ARBITRARY.get(index).or_else(|| EXTRA.get(index - ARBITRARY.len()))?.0)
    }

    /// Its unit, as it stands in a code.
    #[inline]
    pub fn text(self, form: Form) -> impl fmt::Display {
        let tag = self.tag();
        printer(move |f| match form {
            _ if self.is_ucum() => f.write_str(self.symbol()),
            Form::Shown if self.is_bare() => f.write_str(self.symbol()),
            Form::Stored if tag != 0 => write!(f, "\"{}#{tag:016x}\"", self.symbol()),
            _ => write!(f, "\"{}\"", self.symbol()),
        })
    }
}
