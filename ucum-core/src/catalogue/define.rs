//! Adds users' own units and bases to a catalogue.

use super::Catalogue;
use super::entry::{CatalogueEntry, System};
use crate::dimension::{Base, Dimension, Exponent};
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind, finite};
use alloc::format;
use alloc::string::String;
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_syntax::lenient::{MAX_NAME, is_in_table, is_word, may_define};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Operator, Part, Term};

impl Catalogue {
    /// Defines a unit as a multiple of another unit that this catalogue can read. The value is taken as the decimal
    /// that prints it. The unit takes no prefix until [`allow_prefixes`](Self::allow_prefixes) says so. A plural is a
    /// name of its own, unless the lenient reader knows it: if you define `ton`, so are `tons` and `Ton`.
    ///
    /// ```
    /// let mut catalogue = ucum_core::Catalogue::new();
    /// catalogue.define("rack_unit", 1.75, "[in_i]")?;
    /// assert_eq!(catalogue.convert(4.0, "rack_unit", "in")?, 7.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name is not one word without digits, or is [reserved](crate::units#reserved-words), as `m` and `per` are. Any
    /// other word may be defined, such as `gal` or `psi`, and in this catalogue your meaning then wins. It is also an
    /// error if the value is not above zero, or if `unit` cannot be read or is not linear.
    pub fn define(&mut self, name: &str, value: f64, unit: &str) -> Result<(), Error> {
        self.check_name(name)?;
        let (number, parent) =
            (Decimal::shortest(finite(value)?, Width::F64), self.parse_marked(unit)?);
        if value <= 0.0 {
            return Err(Error::new(
                ErrorKind::Domain,
                &"a unit must be positive",
                &"give a value above zero",
            ));
        } else if parent.is_special() {
            return Err(parent.not_linear());
        }
        self.add_multiple(name, &number, &parent)
    }

    /// Adds a line of `vocabulary!`, which has checked it. Its number is `digits` times a power of ten.
    #[doc(hidden)]
    pub fn __declare(
        &mut self,
        name: &str,
        (digits, tens): (u64, i64),
        unit: &str,
        is_metric: bool,
    ) {
        let number = Decimal::new(false, digits, tens);
        let added =
            self.parse_marked(unit).and_then(|unit| self.add_multiple(name, &number, &unit));
        // The macro cannot see the unit of a user's type. Where that passes a limit, the name stays unknown.
        if added.is_ok() {
            self.units[self.added[name]].takes_prefix = is_metric;
        }
    }

    /// Likewise, for a name that stands for the unit of a base or a kind.
    #[doc(hidden)]
    pub fn __declare_type<D: Dimension>(
        &mut self,
        name: &str,
        (digits, tens): (u64, i64),
        is_metric: bool,
    ) {
        let unit = Unit::of_type::<D>();
        if (digits, tens) == (1, 0)
            && unit.terms.count() == 1
            && unit.terms.iter().all(|term| term.part == Part::Base)
        {
            self.add(name, unit, "base unit".into());
        } else {
            self.add_multiple(name, &Decimal::new(false, digits, tens), &unit)
                .expect("a type's unit has few terms");
        }
        self.units[self.added[name]].takes_prefix = is_metric;
    }

    fn add_multiple(
        &mut self,
        name: &str,
        number: &Decimal<'_>,
        parent: &Unit,
    ) -> Result<(), Error> {
        let value = number.times(&Magnitude::ONE, Width::F64).unwrap_or(f64::NAN);
        let unit = Unit::build(|terms| {
            let is_name = |label: &str| self.added.contains_key(label);
            terms.push_definition(
                (number.head, number.exponent as i32),
                &parent.terms,
                &is_name,
            )?;
            // The annotation keeps the name in a code that any UCUM reader understands.
            if name.is_ascii() {
                terms.push_plain(Operator::None, Part::Annotation, &format!("{{{name}}}"))
            } else {
                Ok(())
            }
        })?;
        self.add(name, unit, format!("{value} {parent}"));
        Ok(())
    }

    /// Lets a unit or a base that was added take every prefix, as in `kEUR`.
    ///
    /// ```
    /// # use ucum_core::Catalogue;
    /// let mut catalogue = Catalogue::new();
    /// catalogue.define_base("EUR")?;
    /// catalogue.allow_prefixes("EUR")?;
    /// assert_eq!(catalogue.convert(2.5, "kEUR/MWh", "EUR/kWh")?, 2.5);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// The prefixes are SI's, so `mEUR` is a thousandth of a euro. A
    /// [reserved word](crate::units#reserved-words) keeps its standard meaning.
    ///
    /// # Errors
    ///
    /// If this catalogue has not added the name.
    pub fn allow_prefixes(&mut self, name: &str) -> Result<(), Error> {
        let index = self
            .added
            .get(name)
            .ok_or_else(|| refusal(name, "was not added to this catalogue", "define it first"))?;
        self.units[*index].takes_prefix = true;
        Ok(())
    }

    /// Adds a new base with this symbol, such as a currency, and returns it. See [`Base::named`].
    ///
    /// ```
    /// let mut catalogue = ucum_core::Catalogue::new();
    /// catalogue.define_base("EUR")?;
    /// assert_eq!(catalogue.convert(3.0, "EUR/kg", "EUR/t")?, 3000.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the symbol is malformed, or already means something.
    pub fn define_base(&mut self, symbol: &str) -> Result<Base, Error> {
        self.check_name(symbol)?;
        let base = Base::named(symbol)?;
        self.add_base(base).map(|()| base)
    }

    /// Adds an existing base under its symbol. With a base from
    /// [`base_dimension!`](crate::base_dimension), what the catalogue reads converts to its type.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// base_dimension!(Euro, "EUR");
    ///
    /// let mut catalogue = ucum_core::Catalogue::new();
    /// catalogue.add_base(ucum_core::Base::of::<Euro>())?;
    /// let price: Quantity<Euro> = catalogue.parse_quantity("5 EUR")?.try_into()?;
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If its symbol already means something else.
    pub fn add_base(&mut self, base: Base) -> Result<(), Error> {
        self.check_name(base.symbol())?;
        let unit =
            Unit::build(|terms| terms.push(Term::of_base(Operator::None, &base.0, Exponent::ONE)))?;
        self.add(base.symbol(), unit, "base unit".into());
        Ok(())
    }

    /// Makes the readers take any unknown word for a base of its own, as [`Base::named`] gives it.
    /// A misspelled unit is then a new base, not an error. An everyday spelling, such as `gpm`, keeps its meaning.
    ///
    /// ```
    /// let mut catalogue = ucum_core::Catalogue::new();
    /// catalogue.accept_unknown_bases(true);
    /// assert_eq!(catalogue.convert(2.0, "widgets/min", "widgets/h")?, 120.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn accept_unknown_bases(&mut self, accept: bool) {
        self.accepts_unknown = accept;
    }

    fn check_name(&self, name: &str) -> Result<(), Error> {
        let (problem, advice) = match name {
            _ if name.len() > MAX_NAME || !is_word(name) => {
                ("cannot be a unit's name", "use one word of up to 64 bytes, without digits")
            }
            _ if self.added.contains_key(name) || self.word_aliases.contains_key(name) => {
                ("is defined already", "define each name once")
            }
            _ if !may_define(name) => (
                "is reserved, since UCUM or the grammar gives it a meaning",
                "choose another name, or use `alias_word`",
            ),
            _ => return Ok(()),
        };
        Err(refusal(name, problem, advice))
    }

    fn add(&mut self, name: &str, unit: Unit, definition: String) {
        let dimension = unit.dimension();
        let description = dimension.name().map_or_else(|| dimension.code(), String::from);
        self.added.insert(name.into(), self.units.len());
        if is_in_table(name) {
            self.settled.push(self.units.len());
        }
        self.units.push(CatalogueEntry::plain(
            name,
            name,
            &description,
            System::User,
            definition,
            unit,
        ));
    }
}

pub fn refusal(name: &str, problem: &str, advice: &str) -> Error {
    Error::new(ErrorKind::Definition, &format_args!("{} {problem}", quoted(name)), &advice)
        .at(name, 0..name.len())
}
