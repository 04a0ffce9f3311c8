//! How a symbol is spelled for people, so that the lenient reader reads it back.

use super::generated::PRINTED;
use crate::display::{each_character, printer};
use crate::table::Symbol;
use core::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    PrintSymbol,
    Code,
    Name,
    /// The prefix as a factor, as in `(10^-3·ph)`.
    Group,
}

impl Spelling {
    /// From the best to the last resort.
    pub const ALL: [Self; 4] = [Self::PrintSymbol, Self::Code, Self::Name, Self::Group];

    /// The best one that has one meaning. `suits_bulk` is asked about a prefix such as that of `Mg`.
    /// `is_typed` says that whoever reads it back will know its dimension.
    #[inline]
    pub fn best(
        symbol: Symbol,
        is_divisor: bool,
        is_typed: bool,
        suits_bulk: &dyn Fn() -> bool,
    ) -> Self {
        let letters =
            PRINTED.get(usize::from(symbol.atom.0)).map_or(&[][..], |letters| letters.as_bytes());
        match letters.get(symbol.prefix.map_or(0, |prefix| usize::from(prefix.0) + 1)) {
            _ if symbol.is_bulk() && !suits_bulk() => Self::Name,
            Some(b'S' | b'C') if is_divisor => Self::Name,
            Some(b's' | b'S') => Self::PrintSymbol,
            Some(b't') if is_typed => Self::PrintSymbol,
            Some(b'n' | b't') => Self::Name,
            Some(b'g') => Self::Group,
            _ => Self::Code,
        }
    }

    #[inline]
    pub fn of(self, symbol: Symbol) -> impl fmt::Display {
        let (atom, factor) = (symbol.atom.atom(), symbol.prefix_factor());
        let prefix = if symbol.prefix_code() == "u" { "µ" } else { symbol.prefix_code() };
        printer(move |f| match (self, factor.decades()) {
            (Self::PrintSymbol, _) => {
                let text = format_args!("{prefix}{}", atom.print_symbol);
                each_character(&text, &mut |c, text| {
                    if c == '\u{a0}' { Ok(()) } else { f.write_str(text) }
                })
            }
            (Self::Code, _) => write!(f, "{prefix}{}", atom.code),
            (Self::Name, _) => write!(f, "{}", symbol.name()),
            // People take UCUM's `ph` for a phot, which is 10⁸ times as large.
            (Self::Group, Some(tens)) if atom.code == "ph" => write!(f, "(10^{}·lx)", tens - 4),
            (Self::Group, None) if atom.code == "ph" => {
                write!(f, "({}·10^-4·lx)", 1u64 << factor.two)
            }
            (Self::Group, Some(tens)) => write!(f, "(10^{tens}·{})", atom.code),
            (Self::Group, None) => write!(f, "({}·{})", 1u64 << factor.two, atom.code),
        })
    }
}
