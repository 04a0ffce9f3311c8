//! Chooses the prefix that makes a number easiest to read.

use super::code::{Factors, printed};
use crate::dimension::{Dimension, Exponent, coherent, list};
use crate::format::{self, Digits, for_people};
use crate::spell::Code;
use core::fmt::{self, Display};
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_exact::symbols::{self, Place};
use ucum_exact::table::{AtomId, PrefixId, Symbol};
use ucum_exact::term::{Operator, Part, Term};
use ucum_exact::usage::{AnyPrefix, Usage};

/// The unit that a type is held in.
pub struct Coherent {
    code: Code,
    /// A row of bases takes no prefix, but a named dimension or a kind does.
    takes_prefix: bool,
}

impl Coherent {
    pub fn of<D: Dimension>() -> Self {
        Self {
            code: coherent::shown_unit_of::<D>(),
            takes_prefix: const {
                list::<D>().1.is_none()
                    && (list::<D>().has_kind() || coherent::named_unit(list::<D>()).is_some())
            },
        }
    }

    /// The first symbol and its power, if a prefix can stand on it.
    #[inline]
    fn lead(&self) -> Option<(Symbol, i32)> {
        let first = Factors::of(self.code).next().filter(|_| self.takes_prefix)?.term;
        let Part::Symbol(symbol) = first.part else { return None };
        Some((
            symbol,
            first.exponent.to_integer().filter(|&power| power > 0 && symbol.atom.is_metric())?,
        ))
    }

    /// In print symbols, with another term in the place of its first.
    #[inline]
    pub fn symbols(&self, lead: Option<Term<'static>>) -> impl Display {
        let mut factors = Factors::of(self.code);
        factors.lead = lead;
        printer(move |f| symbols::write(f, factors.clone(), Place::InType))
    }
}

/// From yocto to yotta, in thousands.
const LAST_STEP: i64 = 8;

/// Writes a number of a dimension's coherent unit, with a prefix on the first symbol if the unit
/// has a name and that symbol takes one. `exact` has the digits of an integer that the float may lack.
#[inline]
pub fn with_prefix(
    f: &mut fmt::Formatter<'_>,
    value: f64,
    width: Width,
    exact: Option<Decimal<'_>>,
    coherent: &Coherent,
) -> fmt::Result {
    match prefixed(value, width, exact, f.precision(), coherent) {
        Some(Prefixed { number, lead, .. }) => {
            for_people(f, &digits(number), &coherent.symbols(Some(lead)))
        }
        None => match exact
            .filter(|number| f.precision().is_none() && value.abs() >= 1e9 && number.head > 0)
        {
            // An integer keeps the digits that a float lacks.
            Some(number) => {
                let tens = number.exponent + i64::from(number.head.ilog10());
                let first = digits(Decimal { exponent: number.exponent - tens, ..number });
                format::measure(
                    f,
                    &printer(|f| first.fmt(f).and_then(|()| write!(f, "e{tens}"))),
                    &printed(coherent.code),
                )
            }
            None => without_prefix(f, value, width, coherent.code),
        },
    }
}

/// A number in a unit with a prefix.
pub struct Prefixed<'a> {
    number: Decimal<'a>,
    /// The power of ten that the coherent unit's number was multiplied by.
    #[allow(dead_code, reason = "only an uncertain number asks, and not every target has those")]
    pub tens: i64,
    pub lead: Term<'static>,
}

#[inline]
pub fn prefixed<'a>(
    value: f64,
    width: Width,
    exact: Option<Decimal<'a>>,
    places: Option<usize>,
    coherent: &Coherent,
) -> Option<Prefixed<'a>> {
    // Beyond the prefixes, an exponent is easier to read than a row of zeros.
    let lead = coherent.lead().filter(|_| (1e-27..1e27).contains(&value.abs()))?;
    let is_small_volume = matches!(coherent.code.0, "m3" | "m3/s") && value.abs() < 1.0;
    let (atom, power): (AtomId, i32) =
        if is_small_volume { (const { Symbol::bare("L").atom }, 1) } else { (lead.0.atom, lead.1) };
    // Both the gram and the litre are a thousandth of the coherent unit.
    let own: i64 = if lead.0 == (Symbol { prefix: None, atom }) { 0 } else { 3 * i64::from(power) };
    let least = if atom.code() == "By" { 0 } else { -LAST_STEP };
    // The steps of a number's prefix, and the power of ten that takes it to that unit.
    let scale = |number: Decimal<'_>| {
        let in_atom = Decimal { exponent: number.exponent + own, ..number };
        let steps = steps(in_atom, power.into(), places).clamp(least, LAST_STEP);
        (steps, own - 3 * i64::from(power) * steps)
    };
    let all_digits = Decimal::shortest(value, width);
    let mut number =
        exact.or_else(|| short(value, width, scale(all_digits).1)).unwrap_or(all_digits);
    let (steps, tens) = scale(number);
    number.exponent += tens;

    let prefix =
        PrefixId::all().find(|prefix| prefix.prefix().factor().decades() == Some(3 * steps as i32));
    // Only the prefixes from pico to tera are widely known, and a second takes none of the large ones.
    let is_familiar = (-4..=if atom.code() == "s" { 0 } else { 4 }).contains(&steps);
    let (usage, used) = (Usage::of(atom), prefix.map(AnyPrefix::from));
    (is_familiar || usage.has(used) || usage.bulk.has(used)).then_some(())?;
    let lead = Term::power(Operator::None, Symbol { prefix, atom }, Exponent::whole(power));
    Some(Prefixed { number, tens, lead })
}

/// A short decimal that converts back to `value`, in a unit that is smaller by a power of ten.
#[inline]
fn short(value: f64, width: Width, tens: i64) -> Option<Decimal<'static>> {
    let affine = Affine::linear(Magnitude::power_of_ten(-tens as i32));
    let number = value.is_finite().then(|| affine.short_preimage(value, width))??;
    Some(Decimal { exponent: number.exponent - tens, ..number })
}

/// How many thousands the prefix stands for.
#[inline]
fn steps(number: Decimal<'_>, power: i64, places: Option<usize>) -> i64 {
    let (span, first_digit) = (3 * power, number.exponent + i64::from(number.head.ilog10()));
    // One prefix of an area spans six digits. Two of them go after the decimal point, unless the
    // precision would then hide the amount.
    let below_one = (2 * (power - 1)).min(places.map_or(i64::MAX, |places| places as i64));
    let steps = (first_digit + below_one).div_euclid(span);
    // Rounding may carry into a digit that belongs to the next prefix, as in 999.96.
    let shown =
        first_digit - span * steps + 1 + places.map_or(i64::MAX / 2, |places| places as i64);
    let nines = u32::try_from(i64::from(number.head.ilog10()) + 1 - shown)
        .ok()
        .filter(|&dropped| dropped > 0);
    let carries = nines.is_some_and(|dropped| {
        let rounded = u128::from(number.head) + 5 * 10u128.pow(dropped.min(21) - 1);
        rounded.ilog10() > number.head.ilog10()
    });
    (first_digit + i64::from(carries) + below_one).div_euclid(span)
}

#[inline]
fn without_prefix(f: &mut fmt::Formatter<'_>, value: f64, width: Width, unit: Code) -> fmt::Result {
    let value = short(value, width, 0)
        .and_then(|short| short.times(&Magnitude::ONE, width))
        .unwrap_or(value);
    let (narrow, unit) = (value as f32, printed(unit));
    match (width, value == 0.0 || (1e-4..1e9).contains(&value.abs())) {
        (Width::F32, true) => for_people(f, &narrow, &unit),
        (Width::F64, true) => for_people(f, &value, &unit),
        (Width::F32, false) => format::measure(f, &format::exponential(&narrow), &unit),
        (Width::F64, false) => format::measure(f, &format::exponential(&value), &unit),
    }
}

/// Without a precision every digit is kept, which a float of the shifted number might not do.
#[inline]
fn digits(number: Decimal<'_>) -> impl Display {
    printer(move |f| {
        if f.precision().is_some() {
            return number.times(&Magnitude::ONE, Width::F64).unwrap_or(0.0).fmt(f);
        }
        let (zeros, places) = (number.exponent.max(0) as usize, (-number.exponent).max(0) as usize);
        let all = Digits::format(format_args!(
            "{:0width$}{:0<zeros$}",
            number.head,
            "",
            width = places + 1
        ))
        .unwrap_or_default();
        let (whole, part) = all.as_str().split_at(all.as_str().len().saturating_sub(places));
        let part = part.trim_end_matches('0');
        let text =
            Digits::format(format_args!("{whole}{}{part}", if part.is_empty() { "" } else { "." }));
        f.pad_integral(!number.negative, "", text.unwrap_or_default().as_str())
    })
}
