//! Writes a number and a unit as one padded field.

use core::fmt::{self, Alignment, Display, Formatter, Write};
use ucum_exact::display::{each_piece, printer};
use ucum_exact::number::{Decimal, Magnitude, Width};

/// Counts characters, and notes whether they are just `1`.
#[derive(Default)]
struct Tally {
    characters: usize,
    other_than_one: bool,
}

fn tally(text: &dyn Display) -> Result<Tally, fmt::Error> {
    let mut tally = Tally::default();
    each_piece(text, &mut |piece| {
        // `chars().count()` would link a kilobyte of code that is quick on long texts.
        for byte in piece.bytes() {
            tally.characters += usize::from(byte & 0xc0 != 0x80);
        }
        tally.other_than_one |= !matches!(piece, "" | "1");
        Ok(())
    })?;
    Ok(tally)
}

/// How many characters it has.
pub fn width(text: &dyn Display) -> Result<usize, fmt::Error> {
    Ok(tally(text)?.characters)
}

/// Writes `text` with the formatter's width and fill.
pub fn pad(f: &mut Formatter<'_>, text: &dyn Display, default: Alignment) -> fmt::Result {
    let spare = match f.width() {
        Some(wanted) => wanted.saturating_sub(width(text)?),
        None => 0,
    };
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write!(f, "{text}")?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// The precision and the flags `+` and `0` go to the number, and the width to the whole. The unit
/// `1` is left out.
pub fn measure(f: &mut Formatter<'_>, number: &dyn Display, unit: &dyn Display) -> fmt::Result {
    let unit_tally = tally(unit)?;
    let shown = unit_tally.other_than_one || unit_tally.characters > 1;
    let unit_width = if shown { unit_tally.characters + 1 } else { 0 };
    let zeros = f
        .width()
        .filter(|_| f.sign_aware_zero_pad())
        .map_or(0, |width| width.saturating_sub(unit_width));
    let style = (f.sign_plus(), f.precision());
    let whole = printer(|f| {
        match style {
            (false, None) => write!(f, "{number:0zeros$}"),
            (true, None) => write!(f, "{number:+0zeros$}"),
            (false, Some(places)) => write!(f, "{number:0zeros$.places$}"),
            (true, Some(places)) => write!(f, "{number:+0zeros$.places$}"),
        }?;
        if shown { write!(f, " {unit}") } else { Ok(()) }
    });
    pad(f, &whole, Alignment::Right)
}

/// A finite float with at most so many decimal places, rounded up or down. It counts as the decimal that prints it.
pub fn outward(value: f64, width: Width, places: i64, is_up: bool) -> f64 {
    let (number, last) = (Decimal::shortest(value, width), -places);
    if number.exponent >= last {
        return value;
    }
    let step = 10u64.saturating_pow((last - number.exponent) as u32);
    let head = number.head / step
        + u64::from(!number.head.is_multiple_of(step) && is_up != number.negative);
    Decimal::new(number.negative && head > 0, head, last)
        .times(&Magnitude::ONE, width)
        .unwrap_or(value)
}

/// Turns `{}` into `{:e}`, with the same flags.
pub fn exponential(number: &impl fmt::LowerExp) -> impl Display {
    printer(|f| number.fmt(f))
}

/// Whether a value prints as just this text.
#[cfg(all(feature = "nalgebra", feature = "serde"))]
pub fn is_text(value: &dyn Display, text: &str) -> bool {
    struct Rest<'a>(&'a str);

    impl Write for Rest<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0.strip_prefix(piece).map(|rest| self.0 = rest).ok_or(fmt::Error)
        }
    }

    let mut rest = Rest(text);
    write!(rest, "{value}").is_ok() && rest.0.is_empty()
}

/// Writes `[1, 2, 3]`, passing the precision and the sign flag on to each number.
#[cfg(any(
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "nalgebra",
    feature = "serde"
))]
#[allow(dead_code, reason = "the feature for vectors may be on without a vector crate")]
pub fn list<T: Display>(f: &mut Formatter<'_>, items: impl Iterator<Item = T>) -> fmt::Result {
    f.write_str("[")?;
    for (index, item) in items.enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        item.fmt(f)?;
    }
    f.write_str("]")
}

/// Writes a number and a unit. People do not write a minus before a number that rounds to zero.
pub fn for_people(
    f: &mut fmt::Formatter<'_>,
    number: &dyn Display,
    unit: &dyn Display,
) -> fmt::Result {
    let shown = match f.precision() {
        Some(places) => Digits::format(format_args!("{number:.places$}")),
        None => Digits::format(number),
    };
    let size = shown.as_ref().and_then(|shown| shown.as_str().strip_prefix('-'));
    let is_zero = size.is_some_and(|size| size.bytes().all(|byte| matches!(byte, b'0' | b'.')));
    measure(f, if is_zero { &0.0 } else { number }, unit)
}

/// Room for all the digits of any float.
pub type Digits = ucum_exact::buffer::Buffer<1024>;
