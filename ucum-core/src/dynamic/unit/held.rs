//! The units that typed values are held in, as terms.

use super::Unit;
use crate::dimension::coherent::{self, NAMED, SymbolPower};
use crate::dimension::list::{ListEntry, TermList};
use crate::dimension::{Dimension, list};
use crate::dynamic::dimension::DynDimension;
use crate::error::Error;
use crate::spell::Code;
use crate::typed::scaled::{self, scale::Scale};
use core::cell::Cell;
use ucum_syntax::grammar::{Codes, Fault, FaultKind, read_in_place};
use ucum_syntax::unit::{Combined, Meaning, Terms};

/// Reads a code that was spelled at build time, for a type with these bases.
pub fn read_spelled(
    Code(code): Code,
    bases: TermList,
    terms: &mut Terms,
    meaning: &mut Meaning,
) -> Result<(), Fault> {
    // Two bases may share a symbol, so each is known by its position in the code: the numerator's come first.
    let side = |above: bool| {
        let is_foreign = |entry: &&ListEntry| entry.kind.is_none() && !entry.base.0.is_ucum();
        bases.entries().filter(is_foreign).filter(move |entry| (entry.twelfths > 0) == above)
    };
    let turn = Cell::new(0);
    let base = |_: &str| {
        let entry = side(true).chain(side(false)).nth(turn.replace(turn.get() + 1));
        entry.map(|entry| entry.base.0).ok_or(FaultKind::Unknown)
    };
    read_in_place(code, Codes::Spelled(&base), terms, meaning)?;
    // The library spelled this code, so it is never suspect.
    meaning.may_be_suspect = false;
    Ok(())
}

impl Unit {
    /// The product of symbols from one of the generated tables.
    pub(crate) fn of_symbols(symbols: &[SymbolPower]) -> Self {
        let mut product = Combined::default();
        let built = Self::build(|terms| {
            symbols
                .iter()
                .try_for_each(|&(symbol, power)| product.multiply_symbol(symbol, power.into()))?;
            product.lay_out(terms)
        });
        built.expect("the tables' units are short")
    }

    /// The unit of such a code.
    pub(crate) fn spelled(code: Code, bases: TermList) -> Self {
        let mut unit = Self::empty();
        let read = read_spelled(code, bases, &mut unit.terms, &mut unit.meaning);
        assert!(read.is_ok(), "a type's unit has few terms");
        unit
    }

    /// One of the type's units: the coherent one, or that of its points or levels.
    pub(crate) fn of_type_as<D: Dimension>(code: Code) -> Self {
        DynDimension::assert_fits::<D>();
        Self::spelled(code, list::<D>())
    }

    /// The unit that quantities of a type are held in.
    pub(crate) fn of_type<D: Dimension>() -> Self {
        Self::of_type_as::<D>(coherent::unit_of::<D>())
    }

    pub(crate) fn of_scale<S: Scale>() -> Self {
        const {
            let fits = cfg!(feature = "alloc") || S::DATA.size().exact;
            assert!(fits, "a `Unit` with so long a factor needs the feature `alloc`");
        }
        let mut unit = Self::of_type_as::<S::Dimension>(scaled::code::unit_of::<S>());
        // A factor too long to be exact is rounded as the type rounds it.
        unit.meaning.mapping = S::DATA.mapping();
        unit
    }
}

impl DynDimension {
    /// The unit in which typed quantities of this dimension are held and printed.
    ///
    /// ```
    /// assert_eq!("MLT-2".parse::<ucum_core::DynDimension>()?.coherent_unit()?.to_string(), "N");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an exponent is beyond ±999, or the code would be longer than 1,024 bytes.
    pub fn coherent_unit(&self) -> Result<Unit, Error> {
        let unit = self.unit_of_any_length()?;
        unit.terms.check_limits().map_err(Error::without_text)?;
        Ok(unit)
    }

    pub(crate) fn unit_of_any_length(&self) -> Result<Unit, Error> {
        if let Some(symbols @ [_, ..]) = self.row().map(|row| NAMED[row].unit) {
            return Ok(Unit::of_symbols(symbols));
        }
        let (mut unit, mut product) = (Unit::empty(), Combined::default());
        let bases = self.0.bases().try_for_each(|(base, power)| product.multiply_base(base, power));
        bases.and_then(|()| product.lay_out(&mut unit.terms)).map_err(Error::without_text)?;
        unit.meaning.dimension = self.0.clone();
        unit.meaning.counts_moles = self.0.fixed(ucum_exact::table::base::AMOUNT) != 0;
        Ok(unit)
    }
}
