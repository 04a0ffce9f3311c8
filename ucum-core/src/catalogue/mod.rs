//! A list of units that can be searched, and extended with users' own.

mod define;
pub mod entry;
pub mod read;

use crate::dynamic::unit::Unit;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use entry::CatalogueEntry;
use ucum_syntax::readings::Conventions;
use ucum_syntax::unit::Part;

/// Every unit and prefix, to look up, search and extend. It needs the feature `alloc`.
///
/// A catalogue reads text leniently. It knows its own names too, and it can [`assume`](Self::assume)
/// the conventions of a field. It is a plain value: nothing that is added to one changes any other
/// reader.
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
#[doc(alias("UnitRegistry", "ureg", "registry", "Catalog"))]
pub struct Catalogue {
    units: Vec<CatalogueEntry>,
    prefixes: Vec<CatalogueEntry>,
    /// The place in `units` of each name that was added.
    added: BTreeMap<String, usize>,
    /// The places of those that the lenient reader knows too.
    settled: Vec<usize>,
    /// The place in `aliased` of each alias for a whole unit, and for a word. A second type of map would add to every user's build.
    aliases: BTreeMap<String, usize>,
    word_aliases: BTreeMap<String, usize>,
    aliased: Vec<Unit>,
    conventions: Conventions,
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
            units: entry::units(),
            prefixes: entry::prefixes(),
            added: BTreeMap::new(),
            settled: Vec::new(),
            aliases: BTreeMap::new(),
            word_aliases: BTreeMap::new(),
            aliased: Vec::new(),
            conventions: Conventions::NONE,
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

    /// The unit with exactly this code, if there is one.
    ///
    /// ```
    /// let catalogue = ucum_core::Catalogue::new();
    /// assert_eq!(catalogue.get("[ft_i]").map(|foot| foot.definition()), Some("12 [in_i]"));
    /// assert!(catalogue.get("foot").is_none());
    /// ```
    pub fn get(&self, code: &str) -> Option<&CatalogueEntry> {
        self.units.iter().find(|entry| entry.code == code)
    }

    /// The units and prefixes whose name, plural, code, symbol or description has this text in it,
    /// in any letter case and either spelling. Whole matches come first. If there are none, it gives
    /// the atoms that the lenient reader makes of the text, so `mmHg` finds `m[Hg]`.
    ///
    /// ```
    /// assert_eq!(ucum_core::Catalogue::new().search("foot")[0].code(), "[ft_i]");
    /// ```
    pub fn search(&self, text: &str) -> Vec<&CatalogueEntry> {
        let (wanted, mut found, mut ends) = (plain(text), Vec::new(), [0; 3]);
        for entry in self.units.iter().chain(&self.prefixes) {
            let Some(rank) = rank(entry, &wanted) else { continue };
            found.insert(ends[rank], entry);
            ends[rank..].iter_mut().for_each(|end| *end += 1);
        }
        if !found.is_empty() {
            return found;
        }
        let Ok(unit) = Unit::parse_lenient(text) else { return found };
        for term in unit.terms.iter() {
            if let Part::Symbol(symbol) = term.part
                && let Some(entry) = self.get(symbol.atom.code())
            {
                found.push(entry);
            }
        }
        found
    }

    /// The units of the same [dimension](Unit::dimension) as `unit`, which it converts to.
    ///
    /// ```
    /// let (catalogue, knot) = (ucum_core::Catalogue::new(), "[kn_i]".parse()?);
    /// assert!(catalogue.convertible_to(&knot).any(|entry| entry.code() == "[c]"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[doc(alias("compatible_units", "get_compatible_units"))]
    pub fn convertible_to<'a>(&'a self, unit: &Unit) -> impl Iterator<Item = &'a CatalogueEntry> {
        self.units.iter().filter(|entry| entry.unit.bases() == unit.bases())
    }
}

/// A text without the differences that a search ignores.
fn plain(text: &str) -> String {
    const SPELLINGS: &[(&str, &str)] = &[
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
    let mut text = text.trim().to_lowercase();
    for (from, to) in SPELLINGS {
        text = text.replace(*from, to);
    }
    text
}

/// 0 if a name of the entry is the text, 1 if a name has it, and 2 if the description has it.
fn rank(entry: &CatalogueEntry, wanted: &str) -> Option<usize> {
    let mut rank = plain(&entry.description).contains(wanted).then_some(2);
    for name in entry.names().chain([entry.plural(), entry.code(), entry.symbol()]) {
        match plain(name) {
            name if name == wanted => return Some(0),
            name if name.contains(wanted) => rank = Some(1),
            _ => {}
        }
    }
    rank
}
