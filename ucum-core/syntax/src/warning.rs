//! Finds valid codes that people do not mean.

use crate::grammar::{Token, TokenKind, Tokens};
use core::fmt;
use core::ops::Range;

/// A valid symbol, what it is, what people mean by it, and the code for that.
pub const FALSE_FRIENDS: &[(&str, &str, &str, &str)] = &[
    ("ft", "femtotonne", "a foot", "[ft_i]"),
    ("pt", "picotonne", "a pint or a point", "[pt_us]`, `[pt_br]` or `[pnt]"),
    ("mph", "milliphot", "miles per hour", "[mi_i]/h"),
    ("kph", "kilophot", "kilometres per hour", "km/h"),
    ("pH", "picohenry", "acidity", "[pH]"),
    ("Gb", "gilbert", "a gigabit", "Gbit"),
    ("au", "attodalton", "the astronomical unit", "AU"),
    ("cu", "centidalton", "a cubic measure", "m3` or `[cft_i]"),
    ("kB", "kilobel", "a kilobyte", "kBy"),
    ("MB", "megabel", "a megabyte", "MBy"),
    ("GB", "gigabel", "a gigabyte", "GBy"),
    ("TB", "terabel", "a terabyte", "TBy"),
    ("PB", "petabel", "a petabyte", "PBy"),
    ("EB", "exabel", "an exabyte", "EBy"),
    ("KiB", "kibibel", "a kibibyte", "KiBy"),
    ("MiB", "mebibel", "a mebibyte", "MiBy"),
    ("GiB", "gibibel", "a gibibyte", "GiBy"),
    ("TiB", "tebibel", "a tebibyte", "TiBy"),
];

/// The entry of [`FALSE_FRIENDS`] for a symbol.
pub fn false_friend(
    symbol: &str,
) -> Option<(&'static str, &'static str, &'static str, &'static str)> {
    FALSE_FRIENDS.iter().copied().find(|friend| friend.0 == symbol)
}

/// Whether an annotation, braces and all, is a word for a full turn.
pub fn names_a_turn(annotation: &str) -> bool {
    let words = ["{rev}", "{revs}", "{revolution}", "{revolutions}"];
    words.iter().any(|word| word.eq_ignore_ascii_case(annotation))
}

/// A part of a valid code that probably does not mean what its writer meant.
///
/// It prints as a sentence that names both readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning<'a> {
    code: &'a str,
    span: Range<usize>,
}

impl Warning<'_> {
    /// The bytes of the code that the warning is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for Warning<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = &self.code[self.span()];
        if let Some((_, name, meant, code)) = false_friend(text) {
            write!(f, "in UCUM `{text}` is the {name}; for {meant}, write `{code}`")
        } else if let Some((whole, part)) = text.split_once('.') {
            let (digits, places) = (whole.trim_start_matches('0'), part.len());
            write!(f, "in UCUM `{text}` is {whole} times {part}; ")?;
            write!(f, "for the decimal number, write `({digits}{part}.10*-{places})`")
        } else {
            write!(
                f,
                "in UCUM `{text}` is an annotation, which means 1; for a full turn, write `circ`"
            )
        }
    }
}

/// The warnings about a valid, case-sensitive code.
pub fn warnings(code: &str) -> impl Iterator<Item = Warning<'_>> {
    let mut earlier: [Option<Token>; 2] = [None, None];
    Tokens::of_valid(code).filter_map(move |token| {
        let text = &code[token.span.clone()];
        let [before_last, last] = core::mem::take(&mut earlier);
        let last_kind = last.as_ref().map(|last| last.kind);
        let start = match token.kind {
            TokenKind::Symbol => false_friend(text).is_some().then_some(token.span.start),
            TokenKind::Annotation => {
                let alone = !matches!(
                    last_kind,
                    Some(TokenKind::Symbol | TokenKind::Number | TokenKind::Close)
                );
                (alone && names_a_turn(text)).then_some(token.span.start)
            }
            TokenKind::Number if last_kind == Some(TokenKind::Times) => before_last
                .filter(|first| first.kind == TokenKind::Number)
                .map(|first| first.span.start),
            _ => None,
        };
        let warning = start.map(|start| Warning { code, span: start..token.span.end });
        earlier = [last, Some(token)];
        warning
    })
}
