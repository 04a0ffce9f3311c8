//! Writes a `Scaled`, with the UCUM code of its scale.

use super::Scaled;
use super::factor::{PI, PrimePowers};
use super::scale::{Line, Scale};
use super::spelling::{Spelling, Stem, familiar};
use crate::dimension::{coherent, list};
use crate::format;
use core::fmt::{self, Display, Write};
use ucum_syntax::number::Exponent;
use ucum_syntax::table::Function;
use ucum_syntax::unit::exponent_text;

/// Leaves out the first letter that is written.
struct WithoutKilo<'a, 'b>(&'a mut fmt::Formatter<'b>, usize);

impl Write for WithoutKilo<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let skipped = self.1.min(text.len());
        self.1 -= skipped;
        self.0.write_str(text.get(skipped..).unwrap_or_default())
    }
}

impl Spelling {
    fn write(self, f: &mut fmt::Formatter<'_>, coherent: &dyn Display) -> fmt::Result {
        f.write_str(self.prefix)?;
        match self.stem {
            Stem::Customary(code, _) | Stem::Atom(code, _) => f.write_str(code),
            Stem::Coherent => coherent.fmt(f),
            Stem::InGrams => write!(WithoutKilo(f, "k".len()), "{coherent}"),
        }?;
        f.write_str(["", "/10", "/100", "/1000"][self.places as usize])
    }
}

fn first_character(text: &dyn Display) -> Option<char> {
    struct First(Option<char>);
    impl Write for First {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 = self.0.or(text.chars().next());
            Ok(())
        }
    }
    let mut first = First(None);
    write!(first, "{text}").ok().and(first.0)
}

/// The factor of a scale that has no familiar code, as whole numbers and powers of ten and of π.
#[derive(Clone, Copy)]
pub struct InFull {
    powers: PrimePowers,
    /// The size of the unit that the factor stands before.
    unit: PrimePowers,
    /// A large power of ten is written as one, and a small one stays in the numbers.
    pub tens: i32,
}

impl InFull {
    pub fn of(line: Line) -> Self {
        const FIVE_NINTHS: PrimePowers =
            PrimePowers(Some(&(5, 1, PrimePowers(Some(&(3, -2, PrimePowers(None)))))));
        let unit = if line.zero == Function::DegF.zero() { FIVE_NINTHS } else { PrimePowers(None) };
        let [twos, fives] = [2, 5].map(|prime| line.powers.of(prime) - unit.of(prime));
        let tens = twos.min(fives).max(0) + twos.max(fives).min(0);
        Self { powers: line.powers, unit, tens: if tens.abs() > 3 { tens } else { 0 } }
    }

    pub fn pi(self) -> i32 {
        self.powers.of(PI)
    }

    /// The numbers above the line for the sign 1, and below it for -1, each as large as fits.
    pub fn numbers(self, sign: i32) -> impl Iterator<Item = u128> {
        let primes = self.powers.over(self.unit).filter(|term| term.0 != PI).flat_map(
            move |(prime, power)| {
                let power = power - if matches!(prime, 2 | 5) { self.tens } else { 0 };
                core::iter::repeat_n(u128::from(prime), (power * sign).max(0) as usize)
            },
        );
        let mut primes = primes.peekable();
        core::iter::from_fn(move || {
            let mut product = primes.next()?;
            while let Some(prime) = primes.next_if(|&prime| product.checked_mul(prime).is_some()) {
                product *= prime;
            }
            Some(product)
        })
    }
}

/// The factor written out, as in `381.m/s/1250`.
fn write_in_full(f: &mut fmt::Formatter<'_>, line: Line, coherent: &dyn Display) -> fmt::Result {
    let factor = InFull::of(line);
    let unit: &dyn Display = match line.zero {
        0 => coherent,
        zero if zero == Function::Cel.zero() => &"Cel",
        _ => &"[degF]",
    };
    let mut first = true;
    let mut part = |f: &mut fmt::Formatter<'_>, text: &dyn Display| {
        write!(f, "{}{text}", if core::mem::take(&mut first) { "" } else { "." })
    };
    factor.numbers(1).enumerate().try_for_each(|(i, n)| {
        if i == 0 { part(f, &n) } else { part(f, &format_args!("({n})")) }
    })?;
    for (symbol, power) in
        [("10*", factor.tens), ("[pi]", factor.pi())].into_iter().filter(|term| term.1 != 0)
    {
        part(f, &format_args!("{symbol}{}", exponent_text(Exponent::whole(power))))?;
    }
    match first_character(unit) {
        Some('1') => {}
        Some('/') => unit.fmt(f)?,
        _ => part(f, unit)?,
    }
    factor.numbers(-1).try_for_each(|n| write!(f, "/{n}"))
}

pub fn unit_of<S: Scale>() -> impl Display {
    fmt::from_fn(|f| {
        let coherent = coherent::unit_of::<S::Dimension>();
        match const { familiar(S::LINE, list::<S::Dimension>()) } {
            Some(spelling) => spelling.write(f, &coherent),
            None => write_in_full(f, S::LINE, &coherent),
        }
    })
}

impl<S: Scale, V: Display> Display for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &self.value, &unit_of::<S>())
    }
}

impl<S: Scale, V: fmt::LowerExp> fmt::LowerExp for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &unit_of::<S>())
    }
}

impl<S: Scale, V: fmt::Debug> fmt::Debug for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &fmt::from_fn(|f| self.value.fmt(f)), &unit_of::<S>())
    }
}
