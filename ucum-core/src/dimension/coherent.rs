//! The coherent unit of a dimension: the SI name where it has one, and else its bases.

use super::Dimension;
use super::list::TermList;
use super::system::{PARTS, SystemTerms};
use crate::spell::{Code, Spelled, Text, same, spelled};
use ucum_exact::dimension::BaseId;
use ucum_exact::names::DIMENSIONS;
use ucum_exact::table::{AtomId, PrefixId, Symbol, base};

/// A symbol and its power.
pub type SymbolPower = (Symbol, i16);

/// A row of [`DIMENSIONS`] as values. Money has no symbols, since UCUM lacks it.
pub struct NamedDimension {
    pub exponents: [i8; base::COUNT],
    pub unit: &'static [SymbolPower],
}

pub static NAMED: [NamedDimension; DIMENSIONS.len()] = ucum_macros::engine_table!(registry);

/// The unit of a dimension that has a name, even if its type is an alias or a `Pow` that was written by hand.
#[inline]
pub const fn named_unit(list: TermList) -> Option<&'static str> {
    let mut row = 0;
    while row < NAMED.len() && !list.is(&NAMED[row].exponents) {
        row += 1;
    }
    if row < NAMED.len() { Some(DIMENSIONS[row].1) } else { None }
}

/// The generated tables spell a symbol by the indexes of its prefix and its atom.
pub const fn power(prefix: Option<u8>, atom: u16, power: i16) -> SymbolPower {
    let prefix = if let Some(index) = prefix { Some(PrefixId(index)) } else { None };
    (Symbol { prefix, atom: AtomId(atom) }, power)
}

/// Its code, such as `N`, `kg.m2/(s3.A)` or `Sv/s`. For no dimension it is `1`.
#[inline(always)]
pub const fn unit_of<D: Dimension>() -> Code {
    const { if let Some(code) = D::COHERENT { Code(code) } else { spelled::<UnnamedUnit<D, false>>() } }
}

/// The same unit as `Display` writes it, which in a unit system has the user's own words.
#[inline(always)]
pub const fn shown_unit_of<D: Dimension>() -> Code {
    const {
        if super::list::<D>().1.is_none() {
            unit_of::<D>()
        } else {
            spelled::<UnnamedUnit<D, true>>()
        }
    }
}

struct UnnamedUnit<D, const IS_SHOWN: bool>(D);

impl<D: Dimension, const IS_SHOWN: bool> Spelled for UnnamedUnit<D, IS_SHOWN> {
    const TEXT: &'static Text =
        &if D::COHERENT.is_some() || (IS_SHOWN && super::list::<D>().1.is_none()) {
            Text::of(&[])
        } else if let Some(code) = named_unit(super::list::<D>()) {
            Text::of(&[code])
        } else {
            SpelledProduct::of(super::list::<D>(), IS_SHOWN).text()
        };
}

/// A power of a symbol, with the annotation on it. Either may be missing.
#[derive(Clone, Copy)]
struct SpelledFactor {
    prefix: &'static str,
    stem: &'static str,
    mark: &'static str,
    /// The quotes round a base that UCUM lacks, which may be empty. Such a base is like no other factor.
    quote: Option<&'static str>,
    /// Its power, in 144ths.
    parts: i32,
}

impl SpelledFactor {
    const NONE: Self = Self { prefix: "", stem: "", mark: "", quote: None, parts: 0 };

    #[inline]
    const fn of((symbol, power): SymbolPower, twelfths: i32) -> Self {
        let prefix = if let Some(prefix) = symbol.prefix { prefix.prefix().code } else { "" };
        Self { prefix, stem: symbol.atom.code(), parts: 12 * power as i32 * twelfths, ..Self::NONE }
    }

    #[inline]
    const fn of_base(base: &'static BaseId, parts: i32) -> Self {
        let (prefix, stem) = base.symbol().split_at((base.rank() == base::MASS) as usize);
        let quote =
            if base.is_ucum() { None } else { Some(if base.is_bare() { "" } else { "\"" }) };
        Self { prefix, stem, quote, parts, ..Self::NONE }
    }
}

/// The factors of a coherent unit in the order in which they are written, with like ones added up.
struct SpelledProduct {
    factors: [SpelledFactor; 256],
    count: usize,
    /// The digits and the power of ten of a number that stands before them.
    number: (u128, i32),
}

impl SpelledProduct {
    /// The kinds come first, then the units of a system, and then the other bases.
    #[inline]
    const fn of(list: TermList, is_shown: bool) -> Self {
        let mut product = Self { factors: [SpelledFactor::NONE; 256], count: 0, number: (1, 0) };
        let mut next = list.after(None);
        while let Some(entry) = next {
            let (twelfths, mut parts) =
                (entry.twelfths as i32, if let Some(kind) = entry.kind { kind.parts } else { &[] });
            while let [(symbol, mark), rest @ ..] = parts {
                let alone =
                    SpelledFactor { parts: PARTS * twelfths.signum(), ..SpelledFactor::NONE };
                product.multiply(SpelledFactor {
                    mark,
                    ..if let Some(symbol) = symbol {
                        SpelledFactor::of(*symbol, twelfths)
                    } else {
                        alone
                    }
                });
                parts = rest;
            }
            next = list.after(next);
        }
        if let Some(symbol) = super::kind::named_rest(list) {
            product.multiply(SpelledFactor::of(symbol, 12));
            return product;
        }
        if let Some(group) = list.1 {
            product.multiply_group(group, is_shown);
        }
        next = list.after(None);
        while let Some(entry) = next {
            if entry.kind.is_none() {
                product.multiply(SpelledFactor::of_base(&entry.base.0, 12 * entry.twelfths as i32));
            }
            next = list.after(next);
        }
        product
    }

    #[inline]
    const fn multiply_group(&mut self, group: &SystemTerms, is_shown: bool) {
        if let (Some(number), false) = (group.decimal(), is_shown) {
            let mut position = 0;
            while position < base::COUNT {
                self.multiply(SpelledFactor::of_base(
                    &BaseId::FIXED[position],
                    group.exponent(position),
                ));
                position += 1;
            }
            return self.number = number;
        }
        let mut units = group.system.units;
        while let [unit, others @ ..] = units {
            let mut names =
                if let (Some(code), false) = (unit.code, is_shown) { code } else { unit.shown };
            while let [(prefix, stem, power), rest @ ..] = names {
                let parts = *power * unit.printed_power_in(group.terms);
                self.multiply(SpelledFactor { prefix, stem, parts, ..SpelledFactor::NONE });
                names = rest;
            }
            units = others;
        }
    }

    #[inline]
    const fn multiply(&mut self, new: SpelledFactor) {
        let mut i = 0;
        while i < self.count && new.quote.is_none() {
            let known = &mut self.factors[i];
            if known.quote.is_none()
                && same(known.prefix, new.prefix)
                && same(known.stem, new.stem)
                && same(known.mark, new.mark)
            {
                return known.parts += new.parts;
            }
            i += 1;
        }
        (self.factors[self.count], self.count) = (new, self.count + 1);
    }

    /// Writes `a.b/(c.d)`, `/c` or `1`.
    #[inline]
    const fn text(&self) -> Text {
        let (mut text, mut below, mut i) = (Text::of(&[]), 0, 0);
        while i < self.count {
            (below, i) = (below + (self.factors[i].parts < 0) as usize, i + 1);
        }
        let (digits, tens) = self.number;
        if digits != 1 {
            text.push_number(digits);
        }
        if tens != 0 {
            text.push(if digits == 1 { "10*" } else { ".10*" });
            text.push(if tens < 0 { "-" } else { "" });
            text.push_number(tens.unsigned_abs() as u128);
        }
        self.push_side(&mut text, 1);
        text.push(match below {
            0 if text.is_empty() => "1",
            0 => "",
            1 => "/",
            _ => "/(",
        });
        self.push_side(&mut text, -1);
        text.push(if below > 1 { ")" } else { "" });
        text
    }

    #[inline]
    const fn push_side(&self, text: &mut Text, sign: i32) {
        let (mut joint, mut i) = (if sign > 0 && !text.is_empty() { "." } else { "" }, 0);
        while i < self.count {
            let SpelledFactor { prefix, stem, mark, quote, parts } = self.factors[i];
            if parts.signum() == sign {
                let quote = if let Some(quote) = quote { quote } else { "" };
                text.push_all(&[joint, quote, prefix, stem, quote]);
                text.push_exponent(
                    if stem.is_empty() { PARTS } else { parts.abs() },
                    PARTS as u128,
                );
                text.push(mark);
                joint = ".";
            }
            i += 1;
        }
    }
}
