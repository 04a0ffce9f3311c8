//! Writes the UCUM code of a scale.

use super::factor::{PI, PrimePowers};
use super::scale::{Line, Scale};
use super::spelling::{Spelling, Stem, familiar};
use crate::dimension::{coherent, list};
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
            Stem::Code(code) => f.write_str(code),
            Stem::Coherent => coherent.fmt(f),
            Stem::InGrams => write!(WithoutKilo(f, "k".len()), "{coherent}"),
        }?;
        f.write_str(self.divisor)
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

/// The factor written out, as in `381.m/s/1250`.
fn write_in_full(f: &mut fmt::Formatter<'_>, line: Line, coherent: &dyn Display) -> fmt::Result {
    static FIVE_NINTHS: PrimePowers = PrimePowers(Some(&(
        10,
        1,
        PrimePowers(Some(&(2, -1, PrimePowers(Some(&(3, -2, PrimePowers(None))))))),
    )));
    let (degree, unit): (PrimePowers, &dyn Display) = match line.zero {
        0 => (PrimePowers(None), coherent),
        zero if zero == Function::Cel.zero() => (PrimePowers(None), &"Cel"),
        _ => (FIVE_NINTHS, &"[degF]"),
    };
    let power_of = |prime: u64| line.powers.of(prime) - degree.of(prime);
    // A large power of ten is written as one, and a small one stays in the numbers.
    let (twos, fives) = (power_of(2), power_of(5));
    let tens = Some(twos.min(fives).max(0) + twos.max(fives).min(0))
        .filter(|tens| tens.abs() > 3)
        .unwrap_or(0);
    let primes = line
        .powers
        .over(degree)
        .filter(|term| term.0 != PI)
        .map(|(prime, power)| (prime, power - if matches!(prime, 2 | 5) { tens } else { 0 }));
    let numbers = |sign: i32| {
        let mut primes = primes
            .clone()
            .flat_map(move |(prime, power)| {
                core::iter::repeat_n(u128::from(prime), (power * sign).max(0) as usize)
            })
            .peekable();
        core::iter::from_fn(move || {
            let mut product = primes.next()?;
            while let Some(prime) = primes.next_if(|&prime| product.checked_mul(prime).is_some()) {
                product *= prime;
            }
            Some(product)
        })
    };
    let mut first = true;
    let mut part = |f: &mut fmt::Formatter<'_>, text: &dyn Display| {
        write!(f, "{}{text}", if core::mem::take(&mut first) { "" } else { "." })
    };
    numbers(1).enumerate().try_for_each(|(i, n)| {
        if i == 0 { part(f, &n) } else { part(f, &format_args!("({n})")) }
    })?;
    for (symbol, power) in
        [("10*", tens), ("[pi]", power_of(PI))].into_iter().filter(|term| term.1 != 0)
    {
        part(f, &format_args!("{symbol}{}", exponent_text(Exponent::whole(power))))?;
    }
    match first_character(unit) {
        Some('1') => {}
        Some('/') => unit.fmt(f)?,
        _ => part(f, unit)?,
    }
    numbers(-1).try_for_each(|n| write!(f, "/{n}"))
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
