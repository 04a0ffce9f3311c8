//! The units that typed values are held in, as terms.

use super::Unit;
use crate::dimension::coherent::{NAMED, SymbolPower};
use crate::dimension::list::TermList;
use crate::dimension::{Dimension, kind, list};
use crate::dynamic::dimension::DynDimension;
use crate::error::Error;
use crate::typed::scaled::code::InFull;
use crate::typed::scaled::scale::{Line, Scale};
use crate::typed::scaled::spelling::{Spelling, Stem, familiar};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::table::{PrefixId, Symbol};
use ucum_syntax::unit::{Combined, Mapping, Operator, Part, Terms};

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

    /// The unit that quantities of a type are held in.
    pub(crate) fn of_type<D: Dimension>() -> Self {
        DynDimension::of::<D>().unit_with_kinds(list::<D>())
    }

    /// The same unit, with the mark of an origin if that has one.
    pub(crate) fn marked(mut self, mark: &str) -> Self {
        if !mark.is_empty() {
            let operator =
                if self.terms.ends_in_annotation() { Operator::Times } else { Operator::None };
            self.terms.push_plain(operator, Part::Annotation, mark).expect("a mark is short");
        }
        self
    }

    pub(crate) fn of_level(scale: &Mapping) -> Self {
        let prefix = PrefixId::all().find(|prefix| prefix.prefix().factor() == scale.factor);
        Self::of_symbols(scale.special.map(|atom| (Symbol { prefix, atom }, 1)).as_slice())
    }

    pub(crate) fn of_scale<S: Scale>() -> Self {
        const {
            let fits = cfg!(feature = "alloc") || S::LINE.size().exact;
            assert!(fits, "a `Unit` with so long a factor needs the feature `alloc`");
        }
        let spelling = const { familiar(S::LINE, list::<S::Dimension>()) };
        Self::of_line(S::LINE, spelling, &Self::of_type::<S::Dimension>())
    }

    fn of_line(line: Line, spelling: Option<Spelling>, coherent: &Self) -> Self {
        let stem = match spelling.map(|spelling| spelling.stem) {
            Some(stem) => Self::of_stem(stem, coherent),
            None => line
                .mapping()
                .special
                .map_or_else(|| coherent.clone(), |atom| Self::of_stem(Stem::atom(atom), coherent)),
        };
        let mut terms = Terms::new();
        let written = match spelling {
            Some(spelling) => push_familiar(&mut terms, spelling, &stem.terms),
            None => push_in_full(&mut terms, InFull::of(line), &stem.terms),
        };
        written.expect("a scale's unit has few terms");
        let mut unit = Self { terms, meaning: stem.meaning };
        unit.meaning.mapping = line.mapping();
        unit
    }

    pub(crate) fn of_stem(stem: Stem, coherent: &Self) -> Self {
        match stem {
            Stem::Customary(_, symbols) => Self::of_symbols(symbols),
            Stem::Atom(_, atom) => Self::of_symbols(&[(Symbol { prefix: None, atom }, 1)]),
            Stem::Coherent | Stem::InGrams => coherent.clone(),
        }
    }
}

fn push_familiar(terms: &mut Terms, spelling: Spelling, stem: &Terms) -> Result<(), FaultKind> {
    let replaces = !spelling.prefix.is_empty() || matches!(spelling.stem, Stem::InGrams);
    for (index, mut term) in stem.iter().enumerate() {
        if let (0, true, Part::Symbol(symbol)) = (index, replaces, &mut term.part) {
            symbol.prefix = PrefixId::all().find(|prefix| prefix.prefix().code == spelling.prefix);
        }
        terms.push(term)?;
    }
    match spelling.places {
        0 => Ok(()),
        places => terms.push_number(Operator::Over, 10u128.pow(places)),
    }
}

fn push_in_full(terms: &mut Terms, factor: InFull, stem: &Terms) -> Result<(), FaultKind> {
    let powers = [(Symbol::TEN, factor.tens), (Symbol::PI, factor.pi())];
    terms.push_multiple(&mut factor.numbers(1), &powers, stem, &mut factor.numbers(-1))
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

    /// A type may have more bases than a code has room for.
    pub(crate) fn unit_of_any_length(&self) -> Result<Unit, Error> {
        if let Some(symbols @ [_, ..]) = self.row().map(|row| NAMED[row].unit) {
            return Ok(Unit::of_symbols(symbols));
        }
        let (mut unit, mut product) = (Unit::empty(), Combined::default());
        let bases = self.0.bases().try_for_each(|(base, power)| product.multiply_base(base, power));
        bases.and_then(|()| product.lay_out(&mut unit.terms)).map_err(Error::without_text)?;
        unit.meaning.dimension = self.0.clone();
        unit.meaning.counts_moles = self.0.fixed(ucum_syntax::table::base::AMOUNT) != 0;
        Ok(unit)
    }

    /// The coherent unit, with the marks of the kinds in the list that this dimension is from.
    pub(crate) fn unit_with_kinds(&self, list: TermList) -> Unit {
        let mut unit = self.unit_of_type();
        if list.has_kind() {
            unit.terms = kind::unit(list).expect("a type's unit has few terms");
        }
        unit
    }

    /// The coherent unit of a type's dimension or of one base, whose exponents are small.
    pub(crate) fn unit_of_type(&self) -> Unit {
        self.unit_of_any_length().expect("a type's unit has few terms")
    }
}
