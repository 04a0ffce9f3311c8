//! The numbers inside a unit, such as the 100 of `g/100 mL`, and the slips that look like one.

use super::cursor::Cursor;
use super::structure::{Item, ItemKind, Join};
use crate::characters::{fold, is_space};
use crate::grammar::{Fault, FaultKind};
use crate::number::Exponent;
use crate::readings::{Convention, Conventions};
use crate::scan::{Scan, is_digit};
use crate::table::Symbol;
use crate::unit::{Operator, Part, Sink, Term};
use core::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum UnitNumber {
    /// The digits among the first `length` bytes of its text, or else 1, times a power of ten.
    Digits { length: u16, tens: i16 },
    /// The 1.73 m² of a standard body, which is a label on a kidney's filtration rate.
    StandardBody,
}

/// The `x9/` of `10x9/L`, or the `S9/` that is left of HL7's escape for a caret.
fn starts_with_mangled_power(text: &str) -> bool {
    let power = text.skip_one(|c| matches!(c, 'x' | 'X' | 'S')).unwrap_or("");
    power.starts(is_digit) && power.skip(is_digit).starts_with('/')
}

impl UnitNumber {
    pub const ONE: Self = Self::Digits { length: 0, tens: 0 };

    pub fn is_decimal(self) -> bool {
        matches!(self, Self::Digits { length: 1.., tens: ..0 })
    }

    /// Reads `24`, `1.73`, `1e-3`, or a power of ten in any of its spellings.
    pub fn read(
        cursor: &mut Cursor<'_>,
        below: bool,
        conventions: Conventions,
    ) -> Result<Self, Fault> {
        let (start, whole) = (cursor.at, cursor.digits());
        let has_part = cursor.sees('.', is_digit)
            && !cursor.rest().starts_with(".10*")
            && !cursor.rest().starts_with(".10^");
        let part = if has_part && cursor.eat('.') { cursor.digits() } else { "" };
        let length = (cursor.at - start) as u16;
        if whole.number() == 0 && part.number() == 0 {
            return Err(FaultKind::ZeroFactor.at(start..cursor.at));
        } else if (whole, part) == ("1", "73") && below && conventions.has(Convention::Clinical) {
            pass_square_metres(cursor);
            return Ok(Self::StandardBody);
        }
        let is_ten = whole == "10" && !has_part;
        let tens = match power_of_ten(cursor, is_ten)? {
            Some(power) => {
                power.to_integer().ok_or(FaultKind::ExponentTooLarge.at(start..cursor.at))? as i16
            }
            None => return Ok(Self::Digits { length, tens: -(part.len() as i16) }),
        };
        // In a laboratory's `10E3/uL` the ten is the base, and no factor.
        let is_pure = is_ten || (whole == "1" && !has_part);
        Ok(Self::Digits {
            length: if is_pure { 0 } else { length },
            tens: tens - part.len() as i16,
        })
    }

    /// After the `x` of `4.5 x10^9/L`, only a power of ten may stand. `2 x 3 ft` is a size or a count.
    pub fn check_multiplier(mut cursor: Cursor<'_>, sign: usize) -> Result<(), Fault> {
        let (start, digits) = (cursor.at, { cursor }.digits());
        if digits.is_empty() {
            let advice =
                &"write `[g]` for a multiple of gravity, or leave out the sign of multiplication";
            return Err(FaultKind::Unclear(advice).at(sign..cursor.text.len()));
        }
        let number = Self::read(&mut cursor, false, Conventions::NONE)?;
        let is_thousands = digits.starts_with("1000") && digits.after(1).number() == 0;
        // `human()` writes a unit's own factor as in `2.5 × 24·h`.
        let is_joined = matches!(cursor.peek(), None | Some('{'))
            || cursor.rest().starts_with('·')
            || cursor.sees('/', |c| !is_digit(c));
        let is_factor = is_joined && cursor.text.part(sign..start) == "× ";
        match number {
            Self::Digits { length: 0, .. } => Ok(()),
            Self::Digits { tens: 0, .. } if is_thousands || is_factor => Ok(()),
            _ if digits.starts_with("10")
                && digits != "100"
                && (digits != "10" || cursor.sees('-', is_digit)) =>
            {
                Err(FaultKind::LostSuperscript.at(start..cursor.at))
            }
            _ => {
                let advice =
                    &"write one number; only a power of ten may follow it, as in `4.5 x 10^9`";
                Err(FaultKind::Unclear(advice).at(sign..cursor.at))
            }
        }
    }

    /// Refuses a number that is more likely a slip, or a part of something else, than a factor.
    /// `cursor` stands after it, and `before` is the item before it.
    pub fn check(
        self,
        cursor: Cursor<'_>,
        span: Range<usize>,
        join: Join,
        has_word: bool,
        before: Option<&Item>,
    ) -> Result<(), Fault> {
        let digits = cursor.text.part(span.clone());
        let is_bare_divisor = join.operator == Operator::Over && !has_word;
        let (is_joined, is_rate) = (
            cursor.rest().starts_with_any(".·"),
            cursor.rest().has(|c| matches!(fold(c), '/' | '-' | '⁻')),
        );
        let looks_raised = match digits.as_bytes() {
            // Some systems write `10.9/L` or `10.9.L-1` for 10⁹ in a litre.
            [b'1', b'0', b'.', b'1'..=b'9'] | [b'1', b'0', b'.', b'1', b'0'..=b'9'] => {
                is_rate && !join.below
            }
            _ if is_joined => false,
            [b'1', b'0', b'1'..=b'9'] => true,
            [b'1', b'0', b'1'..=b'3', b'0'..=b'9'] => digits != "1024",
            b"10" => cursor.sees('-', is_digit) || starts_with_mangled_power(cursor.rest()),
            _ => false,
        };
        let after_odd_exponent = before.is_some_and(|word| {
            let is_written = cursor.text.part(word.span().end..span.start).has(char::is_numeric);
            word.is_word() && is_written && word.own.numerator() % 2 != 0
        });
        let after_divisor = before.is_some_and(|number| {
            matches!(number.kind, ItemKind::Number(_)) && number.join.operator == Operator::Over
        });
        let advice = match () {
            () if looks_raised && !is_bare_divisor => {
                return Err(FaultKind::LostSuperscript.at(span));
            }
            () if is_bare_divisor && self.is_decimal() => {
                &"write the unit that this number belongs to, as in `/1.73 m2`; a clinical catalogue takes 1.73 for a label"
            }
            () if is_bare_divisor && after_odd_exponent && matches!(digits, "2" | "3" | "4") => {
                &"write a root in parentheses, as in `Hz^(1/2)`, or a divisor before the unit"
            }
            () if join.operator == Operator::Over && has_word && after_divisor => {
                &"write a fraction as a decimal, as in `per 0.5 hour`"
            }
            () => return Ok(()),
        };
        Err(FaultKind::Unclear(advice).at(span))
    }

    /// Gives its terms. `text` is how it was written.
    pub fn each_term(self, text: &str, keep: Sink<'_>) -> Result<(), FaultKind> {
        let Self::Digits { length, tens } = self else {
            return keep(Term::new(Operator::None, Part::Annotation, "{1.73_m2}"));
        };
        let (mut digits, mut count) = ([0; 64], 0);
        for byte in text.before(length.into()).bytes() {
            if byte.is_ascii_digit() && (count > 0 || byte != b'0') {
                *digits.get_mut(count).ok_or(FaultKind::NumberTooLong)? = byte;
                count += 1;
            }
        }
        let data: &[u8] = if count == 0 { b"1" } else { &digits[..count] };
        let mut operator = Operator::None;
        if tens == 0 || data != b"1" {
            keep(Term { data, ..Term::new(operator, Part::Number, "") })?;
            operator = Operator::Times;
        }
        if tens == 0 { Ok(()) } else { keep(Term::power(operator, Symbol::TEN, tens.into())) }
    }
}

/// The exponent of `1e6`, or after a ten that of `10*6`, `10E6`, `10(6)`, `10^6` or `10⁶`.
fn power_of_ten(cursor: &mut Cursor<'_>, is_ten: bool) -> Result<Option<Exponent>, Fault> {
    let (start, mut ahead) = (cursor.at, *cursor);
    let mark =
        cursor.peek().filter(|&c| matches!(c, 'e' | 'E') || (is_ten && matches!(c, '*' | '(')));
    ahead.step();
    if let Some(mark) = mark
        && let Some(power) = ahead.signed(false)?
    {
        if mark == '(' && !ahead.eat(')') {
            return Err(FaultKind::MissingDigits.at(start..ahead.at));
        }
        *cursor = ahead;
        return Ok(Some(power));
    }
    if is_ten && !matches!(cursor.peek(), Some('-' | '+')) { cursor.exponent() } else { Ok(None) }
}

fn pass_square_metres(cursor: &mut Cursor<'_>) {
    let mut ahead = *cursor;
    ahead.leave(cursor.rest().skip(|c| c == '.' || c == '_' || is_space(c)));
    let in_words = |mut ahead: Cursor<'_>| {
        (ahead.eat_word("sqm") || (ahead.eat_word("sq") && ahead.eat_word("m"))).then_some(ahead.at)
    };
    let raised = |mut ahead: Cursor<'_>| {
        (ahead.eat_word("m") && ahead.exponent() == Ok(Some(Exponent::whole(2))))
            .then_some(ahead.at)
    };
    cursor.at = in_words(ahead).or(raised(ahead)).unwrap_or(cursor.at);
}
