//! One line of a catalogue, and the lines that every catalogue starts with.

use crate::dynamic::dimension::DynDimension;
use crate::dynamic::unit::Unit;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use ucum_exact::conversion::PART_OF_A_KELVIN;
use ucum_exact::number::{Magnitude, Width};
use ucum_exact::table::{ATOMS, Atom, Definition, Function};
use ucum_syntax::lenient::plural::plural;
use ucum_syntax::readings::AnyPrefix;

/// The system or field that a unit belongs to.
///
/// ```
/// let catalogue = ucum_core::Catalogue::new();
/// let system = |code| catalogue.get(code).unwrap().system();
/// assert_eq!(system("N"), system("Pa"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum System {
    /// The International System of Units.
    Si,
    /// Units in use beside SI, such as the hour, the litre and the degree.
    WithSi,
    /// The centimetre-gram-second system.
    Cgs,
    /// The customary units that the US and Britain share: the international foot, the pound.
    International,
    /// United States customary and survey units.
    Us,
    /// British imperial units.
    British,
    /// Troy weights.
    Troy,
    /// Apothecaries' weights.
    Apothecaries,
    /// Typesetters' lengths.
    Typographic,
    /// Constants of nature, used as units.
    Natural,
    /// Units of medicine and of the laboratory.
    Clinical,
    /// Units of information.
    Information,
    /// Units of no one system.
    Other,
    /// Units that were added to this catalogue.
    User,
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Si => "SI",
            Self::WithSi => "used with SI",
            Self::Cgs => "CGS",
            Self::International => "international customary",
            Self::Us => "US",
            Self::British => "British",
            Self::Troy => "troy",
            Self::Apothecaries => "apothecaries'",
            Self::Typographic => "typographic",
            Self::Natural => "natural",
            Self::Clinical => "clinical",
            Self::Information => "information",
            Self::Other => "other",
            Self::User => "user",
        })
    }
}

/// A unit or a prefix in a [`Catalogue`](crate::Catalogue).
///
/// For a UCUM entry, the code, symbol, names and definition are the standard's. The plural, the
/// system and the wording of a description are not UCUM.
///
/// ```
/// let catalogue = ucum_core::Catalogue::new();
/// let foot = catalogue.get("[ft_i]").unwrap();
/// assert_eq!((foot.name(), foot.takes_prefix()), ("foot", false));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct CatalogueEntry {
    pub(super) code: String,
    pub(super) symbol: String,
    /// With `|` between them.
    pub(super) names: String,
    pub(super) plural: String,
    pub(super) description: String,
    pub(super) system: System,
    pub(super) definition: String,
    pub(super) unit: Unit,
    pub(super) is_ucum: bool,
    pub(super) takes_prefix: bool,
}

macro_rules! texts {
    ($($field:ident $doc:literal)*) => {$(
        #[doc = $doc]
        pub fn $field(&self) -> &str {
            &self.$field
        }
    )*};
}

impl CatalogueEntry {
    texts! {
        code "What to write for it, such as `[ft_i]`."
        symbol "Its print symbol, such as `ft`, or its code if it has none. A `_` starts a subscript."
        plural "The plural of its name."
        description "What it measures."
        definition "Its definition, such as `12 [in_i]`."
    }

    /// Its name, such as `foot`.
    pub fn name(&self) -> &str {
        self.names().next().unwrap_or_default()
    }

    /// Its name and any others.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.split('|')
    }

    /// Its system.
    pub fn system(&self) -> System {
        self.system
    }

    /// The unit itself. For a prefix, this is its factor as a plain number.
    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    /// Its dimension.
    pub fn dimension(&self) -> DynDimension {
        self.unit.dimension()
    }

    /// Whether strict UCUM has this code. Other entries are for the lenient reader.
    pub fn is_ucum(&self) -> bool {
        self.is_ucum
    }

    /// Whether a prefix may stand before it.
    pub fn takes_prefix(&self) -> bool {
        self.takes_prefix
    }

    /// An entry that is not UCUM and takes no prefix.
    pub(super) fn plain(
        code: &str,
        name: &str,
        description: &str,
        system: System,
        definition: String,
        unit: Unit,
    ) -> Self {
        let (code, symbol, names, description) =
            (code.into(), code.into(), name.into(), description.into());
        Self {
            code,
            symbol,
            names,
            plural: name.into(),
            description,
            system,
            definition,
            unit,
            is_ucum: false,
            takes_prefix: false,
        }
    }
}

/// The lenient reader's own units: code, name, what it measures, system, and whether it takes a prefix.
const NOT_UCUM: [(&str, &str, &str, System, bool); 16] = [
    ("hour", "hour", "time", System::WithSi, false),
    ("day", "day", "time", System::WithSi, false),
    ("particles", "particle", "amount of substance, counted one by one", System::Other, false),
    ("M", "molar", "substance concentration", System::Other, true),
    ("Da", "dalton", "mass of a molecule", System::WithSi, true),
    ("amu", "atomic mass unit", "mass of an atom", System::WithSi, false),
    ("ly", "light-year", "length", System::Natural, true),
    ("kly", "kilolight-year", "length", System::Natural, false),
    ("Mly", "megalight-year", "length", System::Natural, false),
    ("Gly", "gigalight-year", "length", System::Natural, false),
    ("Barn", "barn", "cross-section of a nucleus", System::Other, true),
    ("byte", "byte", "amount of information", System::Information, true),
    ("θ", "degree", "plane angle", System::WithSi, false),
    ("px", "pixel", "size of an image", System::Information, true),
    ("memo", "memo", "amount of memory in a brain", System::Other, true),
    ("money", "money", "value, in troy ounces of gold (XAU)", System::Other, true),
];

pub fn units() -> Vec<CatalogueEntry> {
    let mut all = Vec::with_capacity(ATOMS.len() + NOT_UCUM.len());
    for atom in ATOMS {
        all.push(of_atom(atom));
    }
    for &(code, name, description, system, takes_prefix) in &NOT_UCUM {
        let unit = Unit::parse_lenient(code).expect("the lenient reader knows its own units");
        let is_base = unit.bases().bases().any(|base| !base.0.is_ucum());
        let definition = if is_base { "base unit".into() } else { format!("1 {unit}") };
        all.push(CatalogueEntry {
            plural: plural(name).to_string(),
            takes_prefix,
            ..CatalogueEntry::plain(code, name, description, system, definition, unit)
        });
    }
    all
}

fn of_atom(atom: &Atom) -> CatalogueEntry {
    let description = match (atom.code, atom.property) {
        ("[k]", _) => "entropy",
        ("[G]", _) => "strength of gravitation",
        (_, "arbitrary") => "an amount that an assay defines",
        (_, property) => property,
    };
    let unit = atom.code.parse().expect("an atom is a valid unit");
    let definition = match atom.definition {
        Definition::Base(_) => "base unit".into(),
        Definition::Linear(value, term) => format!("{value} {term}"),
        Definition::Special(function, value, term) => {
            special_definition(&unit, function, value, term)
        }
        Definition::Arbitrary("1") => "arbitrary".into(),
        Definition::Arbitrary(term) => format!("1 {term}"),
    };
    CatalogueEntry {
        symbol: (if atom.print_symbol.is_empty() { atom.code } else { atom.print_symbol }).into(),
        plural: plural(atom.name()).to_string(),
        is_ucum: true,
        takes_prefix: atom.metric,
        ..CatalogueEntry::plain(atom.code, atom.names, description, system(atom), definition, unit)
    }
}

/// The number on the scale, for a quantity x.
fn special_definition(unit: &Unit, function: Function, value: &str, term: &str) -> String {
    let ratio = if term == "1" { "x".into() } else { format!("x / ({value} {term})") };
    let (before, after) = match function {
        Function::Cel | Function::DegF | Function::DegRe => {
            let degree = unit.meaning.mapping.proper();
            let zero = PART_OF_A_KELVIN
                .over(&degree)
                .round_times(function.zero().unsigned_abs().into(), Width::F64);
            return format!("{ratio} - {}", zero.unwrap_or_default());
        }
        Function::TanTimes100 => return "100 tan(x)".into(),
        Function::Ln => ("ln", ""),
        Function::Lg => ("lg", ""),
        Function::LgTimes2 => ("2 lg", ""),
        Function::Ld => ("log2", ""),
        Function::Ph | Function::HpX => ("-lg", ""),
        Function::HpC => ("-lg", " / 2"),
        Function::HpM => ("-lg", " / 3"),
        Function::HpQ => ("-ln", " / ln(50000)"),
        Function::Sqrt => ("sqrt", ""),
    };
    format!("{before}({ratio}){after}")
}

fn system(atom: &Atom) -> System {
    match (atom.code, atom.class) {
        ("kat", _) | (_, "base" | "si") => System::Si,
        ("[foz_m]" | "[cup_m]" | "[tsp_m]" | "[tbs_m]" | "[oz_m]", _) => System::Other,
        ("[degF]" | "[degR]" | "[psi]" | "[lbf_av]" | "[HP]", _)
        | (_, "intcust" | "avoirdupois") => System::International,
        ("atm" | "gf", _) => System::Other,
        ("Np" | "B", _) | (_, "iso1000") => System::WithSi,
        (_, "cgs") => System::Cgs,
        (_, "us-lengths" | "us-volumes") => System::Us,
        (_, "brit-length" | "brit-volumes") => System::British,
        (_, "troy") => System::Troy,
        (_, "apoth") => System::Apothecaries,
        (_, "typeset") => System::Typographic,
        (_, "const") => System::Natural,
        (_, "clinical" | "chemical") => System::Clinical,
        (_, "infotech") => System::Information,
        _ => System::Other,
    }
}

pub fn prefixes() -> Vec<CatalogueEntry> {
    let mut all = Vec::new();
    for id in AnyPrefix::all() {
        let (prefix, is_ucum) = (id.prefix(), id.ucum().is_some());
        let Magnitude { two, .. } = prefix.factor();
        let (system, factor) = match prefix.factor().decades() {
            Some(power) => (System::Si, format!("10*{power}")),
            None => (System::Information, (1u64 << two).to_string()),
        };
        let unit = factor.parse().expect("a prefix's factor is a valid unit");
        let entry = CatalogueEntry::plain(
            prefix.code,
            prefix.name,
            "a multiple of a unit",
            system,
            factor,
            unit,
        );
        all.push(CatalogueEntry { symbol: prefix.print_symbol.into(), is_ucum, ..entry });
    }
    all
}
