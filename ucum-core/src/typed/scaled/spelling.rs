//! Finds a UCUM code for a scale, whose type knows its size but not how it was spelled.

use super::factor::{PI, Powers};
use super::scale::{Line, Scale};
use crate::dimension::coherent::{self, without_kilo};
use crate::dynamic::dimension::DynDimension;
use core::fmt::{self, Display};
use ucum_syntax::grammar::{self, Code, Tokens, exponent_text, resolve};
use ucum_syntax::number::{Exponent, Magnitude};
use ucum_syntax::table::{ATOMS, AtomId, Case, Function, PREFIXES};
use ucum_syntax::warning::warnings;

/// Units that people declare, with or without a prefix, besides the coherent ones.
#[rustfmt::skip]
const CUSTOMARY: &[&str] = &[
    "L", "A.h", "W.h", "eV", "eV2", "cal", "m/h", "[mi_i]/h", "[ft_i]/s", "g/L", "g/dL", "mol/L", "L/s", "L/min", "L/h",
    "bit", "bit/s", "[IU]/L", "deg/s", "circ/min", "/min", "Cel", "[degF]", "m[Hg]", "m[H2O]", "[g]",
];

impl Line {
    #[inline]
    pub fn scale(self) -> grammar::Mapping {
        let code = if self.zero == Function::Cel.zero() { "Cel" } else { "[degF]" };
        let special = AtomId::find(code.as_bytes(), Case::Sensitive).filter(|_| self.zero != 0);
        let degree = special.map_or(Magnitude::ONE, |atom| atom.meaning().factor);
        grammar::Mapping { factor: self.powers.ratio(Powers(None)).over(&degree), special }
    }
}

/// A customary or coherent unit with a prefix, or else an atom, perhaps over a power of ten.
#[inline]
fn familiar(line: Line, dimension: &DynDimension, coherent: &str) -> Option<Code> {
    let wanted = line.scale();
    // Laboratories write `mmol/L` for the coherent `mol/m3`.
    if wanted == grammar::Mapping::COHERENT && coherent != "mol/m3" {
        return Code::copy_of(coherent);
    }
    // By what factor the scale exceeds a unit of its own kind.
    let missing = |stem: &str| {
        let unit = resolve(stem, Case::Sensitive)
            .ok()
            .filter(|unit| unit.scale.special == wanted.special)?;
        (DynDimension::from_resolved(&unit).ok()? == *dimension)
            .then(|| wanted.factor.over(&unit.scale.factor))
    };
    let sound = |code: &Code| {
        missing(code.as_str()) == Some(Magnitude::ONE) && warnings(code.as_str()).next().is_none()
    };
    let prefixed = |stem: &str, engineering: bool| {
        let (missing, power) =
            (missing(stem)?, Tokens::of_valid(stem).next()?.exponent.to_integer()?);
        let allowed =
            |factor: &Magnitude| factor.decades().is_none_or(|n| n % 3 == 0) == engineering;
        let prefix = PREFIXES
            .iter()
            .find(|prefix| allowed(&prefix.factor) && prefix.factor.powi(power) == missing);
        Code::format(format_args!(
            "{}{stem}",
            if missing == Magnitude::ONE { "" } else { prefix?.code }
        ))
        .filter(sound)
    };
    let divided = |stem: &str, places: i32| {
        let divisor = ["", "/10", "/100", "/1000"][places as usize];
        Code::format(format_args!("{stem}{divisor}"))
            .filter(|_| missing(stem).and_then(|missing| missing.decades()) == Some(-places))
    };
    let stems = || CUSTOMARY.iter().copied().chain([without_kilo(coherent)]);
    let atoms = || ATOMS.iter().map(|atom| atom.code).filter(|code| !code.starts_with("10"));
    let first = [true, false]
        .into_iter()
        .find_map(|engineering| stems().find_map(|stem| prefixed(stem, engineering)));
    // A power of ten of the coherent unit is clearer than an atom that happens to have its size.
    if first.is_some()
        || (coherent != "1" && missing(coherent).is_some_and(|missing| missing.decades().is_some()))
    {
        return first;
    }
    (0..4).find_map(|places| {
        atoms().chain(stems()).find_map(|stem| divided(stem, places).filter(sound))
    })
}

/// The factor written out, as in `381.m/s/1250`.
#[inline]
fn write_in_full(f: &mut fmt::Formatter<'_>, line: Line, coherent: &str) -> fmt::Result {
    static FIVE_NINTHS: Powers =
        Powers(Some(&(10, 1, Powers(Some(&(2, -1, Powers(Some(&(3, -2, Powers(None))))))))));
    let (degree, unit) = match line.zero {
        0 => (Powers(None), coherent),
        zero if zero == Function::Cel.zero() => (Powers(None), "Cel"),
        _ => (FIVE_NINTHS, "[degF]"),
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
    match unit {
        "1" => {}
        _ if unit.starts_with('/') => f.write_str(unit)?,
        _ => part(f, &unit)?,
    }
    numbers(-1).try_for_each(|n| write!(f, "/{n}"))
}

pub fn unit_of<S: Scale>() -> impl Display {
    #[inline]
    fn write(
        f: &mut fmt::Formatter<'_>,
        line: Line,
        dimension: &DynDimension,
        coherent: &dyn Display,
    ) -> fmt::Result {
        let coherent = Code::format(coherent).unwrap_or_default();
        match familiar(line, dimension, coherent.as_str()) {
            Some(code) => f.write_str(code.as_str()),
            None => write_in_full(f, line, coherent.as_str()),
        }
    }
    fmt::from_fn(|f| {
        write(f, S::LINE, &DynDimension::of::<S::Dimension>(), &coherent::unit_of::<S::Dimension>())
    })
}
