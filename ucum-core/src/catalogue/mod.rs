//! A list of units that can be searched, and extended with users' own.

pub mod entry;

use crate::dimension::Base;
use crate::dynamic::converter::Converter;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind, finite};
use crate::text::read::everyday::compose;
use crate::typed::measured::Measured;
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use entry::{CatalogueEntry, System};
use ucum_syntax::dimension::Form;
use ucum_syntax::grammar::Code;
use ucum_syntax::lenient::{is_ambiguous, is_known, is_word};
use ucum_syntax::number::{Decimal, Width};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::Part;

/// Every unit and prefix, to look up, search and extend. It needs the feature `alloc`.
///
/// A catalogue reads text leniently, and knows its own names too. It is a plain value: nothing
/// that is added to one changes any other reader.
///
/// ```
/// use ucum_core::Catalogue;
///
/// let mut catalogue = Catalogue::new();
/// assert_eq!(catalogue.search("foot")[0].code(), "[ft_i]");
///
/// catalogue.define("rack_unit", 1.75, "[in_i]")?;
/// assert_eq!(catalogue.convert(42.0, "rack_unit", "mm")?, 1866.9);
///
/// catalogue.define_base("EUR")?;
/// assert_eq!(catalogue.convert(0.3, "EUR/kWh", "EUR/MWh")?, 300.0);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Catalogue {
    units: Vec<CatalogueEntry>,
    prefixes: Vec<CatalogueEntry>,
    /// The stored form of each name that was added.
    added: BTreeMap<String, String>,
    accepts_unknown: bool,
}

impl Default for Catalogue {
    fn default() -> Self {
        Self::new()
    }
}

impl Catalogue {
    /// UCUM's units and prefixes, and the few that the lenient reader adds.
    pub fn new() -> Self {
        Self {
            units: entry::units().collect(),
            prefixes: entry::prefixes().collect(),
            added: BTreeMap::new(),
            accepts_unknown: false,
        }
    }

    /// Its units: UCUM's in the standard's order, then the others.
    pub fn units(&self) -> &[CatalogueEntry] {
        &self.units
    }

    /// Its prefixes.
    pub fn prefixes(&self) -> &[CatalogueEntry] {
        &self.prefixes
    }

    /// The unit with exactly this code.
    pub fn get(&self, code: &str) -> Option<&CatalogueEntry> {
        self.units.iter().find(|entry| entry.code == code)
    }

    /// The units and prefixes whose name, plural, code, symbol or description has this text in it,
    /// in any letter case and either spelling. Whole matches come first. If there are none, it gives
    /// the atoms that the lenient reader makes of the text, so `mmHg` finds `m[Hg]`.
    pub fn search(&self, text: &str) -> Vec<&CatalogueEntry> {
        let plain = |text: &str| {
            let spellings = [
                ("metre", "meter"),
                ("litre", "liter"),
                ("deca", "deka"),
                ("è", "e"),
                ("é", "e"),
                ("å", "a"),
                ("ö", "o"),
                ("\u{a0}", " "),
                ("-", " "),
            ];
            spellings
                .iter()
                .fold(text.trim().to_lowercase(), |text, (from, to)| text.replace(from, to))
        };
        let wanted = plain(text);
        let mut ranked: [Vec<&CatalogueEntry>; 3] = Default::default();
        for entry in self.units.iter().chain(&self.prefixes) {
            let names: Vec<String> = entry
                .names()
                .chain([entry.plural(), entry.code(), entry.symbol()])
                .map(plain)
                .collect();
            let tests = [
                names.contains(&wanted),
                names.iter().any(|name| name.contains(&wanted)),
                plain(&entry.description).contains(&wanted),
            ];
            if let Some(rank) = tests.iter().position(|&passed| passed) {
                ranked[rank].push(entry);
            }
        }
        let mut found = ranked.concat();
        if !found.is_empty() {
            return found;
        }
        for term in Unit::parse_lenient(text).iter().flat_map(|unit| unit.terms.iter()) {
            if let Part::Symbol(symbol) = term.part {
                found.extend(self.get(symbol.atom.atom().code));
            }
        }
        found
    }

    /// The units of the same [dimension](Unit::dimension) as `unit`, which it converts to.
    pub fn convertible_to<'a>(&'a self, unit: &Unit) -> impl Iterator<Item = &'a CatalogueEntry> {
        self.units.iter().filter(|entry| entry.unit.bases() == unit.bases())
    }

    /// Adds a unit of so many of another, which this catalogue reads. The value is taken as the
    /// decimal that prints it. The new unit takes no prefix, and a plural is a name of its own.
    ///
    /// The name is one word without digits. It is an error if it has a meaning already, though
    /// an ambiguous word such as `gal` may be settled this way.
    pub fn define(&mut self, name: &str, value: f64, unit: &str) -> Result<(), Error> {
        self.check_name(name)?;
        let (number, parent) =
            (Decimal::shortest(finite(value)?, Width::F64), self.parse_unit(unit)?);
        if value <= 0.0 {
            return Err(Error::new(
                ErrorKind::Domain,
                &"a unit must be positive",
                &"give a value above zero",
            ));
        } else if parent.is_special() {
            return Err(parent.not_linear());
        }
        let code = compose(&parent.code(Form::Stored))?;
        let factor = match (number.head, number.exponent) {
            (1, 0) => String::new(),
            (head, 0) => format!("{head}."),
            (head, exponent) => format!("{head}.10*{exponent}."),
        };
        // The annotation keeps the name in a code that any UCUM reader understands.
        let label = if name.is_ascii() { format!("{{{name}}}") } else { String::new() };
        let one = if code.as_str().starts_with('/') { "1" } else { "" };
        // Parentheses keep the factor and a leading number from looking like one decimal.
        let (open, close) = if one == "1" || code.as_str().starts_with(|c: char| c.is_ascii_digit())
        {
            ("(", ")")
        } else {
            ("", "")
        };
        let term = compose(&format_args!("({factor}{open}{one}{code}{close}){label}"))?;
        self.add(name, term.as_str(), format!("{value} {parent}"))
    }

    /// Adds a new base with this symbol, such as a currency, and returns it. See [`Base::named`].
    pub fn define_base(&mut self, symbol: &str) -> Result<Base, Error> {
        self.check_name(symbol)?;
        let base = Base::named(symbol)?;
        self.add_base(base).map(|()| base)
    }

    /// Adds an existing base under its symbol. With a base from
    /// [`base_dimension!`](crate::base_dimension), what the catalogue reads converts to its type.
    pub fn add_base(&mut self, base: Base) -> Result<(), Error> {
        self.check_name(base.symbol())?;
        self.add(base.symbol(), compose(&base.0.text(Form::Stored))?.as_str(), "base unit".into())
    }

    /// Makes the readers take any unknown word for a base of its own, as [`Base::named`] gives it.
    /// A misspelled unit is then a new base, not an error.
    pub fn accept_unknown_bases(&mut self, accept: bool) {
        self.accepts_unknown = accept;
    }

    fn check_name(&self, name: &str) -> Result<(), Error> {
        let (problem, advice) = match name {
            _ if name.len() > 64 || !is_word(name) => {
                ("cannot be a unit's name", "use one word of up to 64 bytes, without digits")
            }
            _ if self.added.contains_key(name) => ("is defined already", "define each name once"),
            _ if is_known(name) && !is_ambiguous(name) => {
                ("has a standard meaning", "choose another name")
            }
            _ => return Ok(()),
        };
        Err(Error::new(ErrorKind::Definition, &format_args!("{} {problem}", quoted(name)), &advice)
            .at(name, 0..name.len()))
    }

    fn add(&mut self, name: &str, term: &str, definition: String) -> Result<(), Error> {
        let unit = Unit::stored(term)?;
        let description =
            unit.dimension().name().map_or_else(|| unit.dimension().code(), String::from);
        self.units.push(CatalogueEntry::plain(
            name,
            name,
            &description,
            System::User,
            definition,
            unit,
        ));
        self.added.insert(name.into(), term.into());
        Ok(())
    }

    fn term(&self, word: &str) -> Option<Code> {
        match self.added.get(word) {
            Some(term) => Code::copy_of(term),
            None if self.accepts_unknown && is_word(word) && !is_known(word) => {
                Code::format(Base::named(word).ok()?.0.text(Form::Stored))
            }
            None => None,
        }
    }

    /// Reads a unit as [`Unit::parse_lenient`] does, with this catalogue's names.
    pub fn parse_unit(&self, text: &str) -> Result<Unit, Error> {
        Unit::lenient(text, Some(&|word| self.term(word)))
    }

    /// Reads a quantity as [`DynQuantity::parse_lenient`] does, with this catalogue's names.
    pub fn parse_quantity(&self, text: &str) -> Result<DynQuantity, Error> {
        Ok(DynQuantity::LAYOUT.read_lenient(text, Some(&|word| self.term(word)))?.into_value())
    }

    /// Converts as [`convert`](crate::convert) does, between units that this catalogue reads.
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        Converter::new(&self.parse_unit(from)?, &self.parse_unit(to)?)?.convert(value)
    }
}
