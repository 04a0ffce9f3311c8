//! How a table writes its numbers: its decimal mark, and its mark for thousands.

use crate::error::{Error, ErrorKind};
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_exact::scan::Scan;
use ucum_syntax::lenient::fold;
use ucum_syntax::report::quoted;

#[derive(Clone, Copy)]
pub struct Notation {
    /// A point or a comma.
    pub point: u8,
    pub thousands: Option<char>,
}

/// A decimal of up to 38 digits, times a power of ten.
#[derive(Clone, Copy)]
pub struct Digits {
    pub negative: bool,
    pub count: u128,
    pub tens: i64,
}

impl Notation {
    pub const PLAIN: Self = Self { point: b'.', thousands: None };

    /// Whether the two marks can be told from each other, and from the rest of a number.
    pub fn check(&self) -> Result<(), Error> {
        let Some(mark) = self.thousands.map(fold) else { return Ok(()) };
        let (problem, advice) = match mark {
            _ if mark == char::from(self.point) => (
                "is the decimal mark too",
                "a point groups thousands only beside `decimal_comma`, and a comma only without it",
            ),
            '.' | ',' | '\'' | ' ' | '_' => return Ok(()),
            _ => (
                "cannot group digits",
                "use a comma, a point, an apostrophe, an underscore or a space",
            ),
        };
        let message = format_args!("the mark for thousands, {}, {problem}", quoted(mark));
        Err(Error::new(ErrorKind::Definition, &message, &advice))
    }

    /// A cell with each of its numbers written as Rust does, unless a mark stands where it cannot.
    pub fn plain<'a>(&self, cell: &'a str) -> Option<Cow<'a, str>> {
        if self.point == b'.' && self.thousands.is_none() && cell.is_ascii() {
            return Some(Cow::Borrowed(cell));
        }
        let (mut plain, mark) = (String::with_capacity(cell.len()), self.thousands.map(fold));
        // The digits since anything else than a digit or a mark for thousands, and whether there was such a mark.
        let (mut digits, mut grouped): (usize, bool) = (0, false);
        for (at, c) in cell.char_indices() {
            let after = &cell[at + c.len_utf8()..];
            if c.is_ascii_digit() {
                digits += 1;
                plain.push(c);
                continue;
            } else if mark == Some(fold(c)) && digits > 0 && !after.digits().is_empty() {
                let (before, group) = plain.split_at(plain.len() - digits);
                let is_first = digits <= 3 && !group.starts_with('0') && !is_past_point(before);
                grouped = (grouped || is_first) && after.digits().len() == 3;
                // Nobody groups a mantissa, so in `1.234E-03` and `1.234(5)e3` the point is a decimal one.
                (grouped && !after.has(|c| c == 'e' || c == 'E')).then_some(())?;
                continue;
            }
            (digits, grouped) = (0, false);
            // Two points are the sign of a range.
            let is_lone = !after.starts_with('.') && !cell.before(at).ends_with('.');
            plain.push(match c {
                '.' if self.point == b',' && is_lone => return None,
                ',' if self.point == b',' => '.',
                // Spreadsheets and papers write a true minus sign.
                '−' => '-',
                _ => c,
            });
        }
        Some(Cow::Owned(plain))
    }

    /// The value of a marker for gaps, if it is a number in this notation or in Rust's.
    pub fn marker_value(&self, marker: &str) -> Result<Option<f64>, Error> {
        let value = |text: &str| Decimal::parse(text)?.times(&Magnitude::ONE, Width::F64);
        match (self.plain(marker).and_then(|plain| value(&plain)), value(marker)) {
            (Some(grouped), Some(plain)) if grouped != plain => Err(Error::new(
                ErrorKind::Ambiguous,
                &format_args!("the point in the marker {} may group thousands", quoted(marker)),
                &"leave it out if it does, and else write a comma",
            )),
            (own, plain) => Ok(own.or(plain)),
        }
    }

    /// What a cell should hold.
    pub fn advice(&self) -> &'static str {
        match (self.point, self.thousands) {
            (b'.', None) => {
                "write one number with a point for its decimals, and no other unit, or tell the column of it by `missing`, `decimal_comma` or `thousands`"
            }
            (b'.', _) => {
                "write one number with a point for its decimals, groups of three only without an exponent, and no other unit, or tell the column of it by `missing`"
            }
            (_, None) => {
                "write one number with a comma for its decimals, and no other unit, or tell the column of it by `missing` or `thousands`"
            }
            _ => {
                "write one number with a comma for its decimals, groups of three only without an exponent, and no other unit, or tell the column of it by `missing`"
            }
        }
    }

    /// It never groups digits, since every reader takes them without. A very large or small number has an exponent.
    pub fn write(&self, Digits { negative, count, tens }: Digits) -> String {
        let (all, point) = (count.to_string(), char::from(self.point));
        let (digits, whole) = (all.trim_end_matches('0'), all.len() as i64 + tens);
        let sign = if negative { "-" } else { "" };
        match whole {
            _ if count == 0 => "0".into(),
            -6..=0 => format!("{sign}0{point}{}{digits}", "0".repeat(-whole as usize)),
            1..=21 if digits.len() <= whole as usize => {
                format!("{sign}{digits:0<0$}", whole as usize)
            }
            1..=21 => {
                format!("{sign}{}{point}{}", &digits[..whole as usize], &digits[whole as usize..])
            }
            _ if digits.len() == 1 => format!("{sign}{digits}e{}", whole - 1),
            _ => format!("{sign}{}{point}{}e{}", &digits[..1], &digits[1..], whole - 1),
        }
    }
}

/// Whether the digits after this text are a number's places, or its exponent.
fn is_past_point(before: &str) -> bool {
    (before.ends_with('.') && !before.ends_with(".."))
        || before.trim_end_matches(['+', '-']).ends_with(['e', 'E'])
}
