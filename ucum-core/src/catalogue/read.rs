//! Reads text with what a catalogue knows.

use super::Catalogue;
use super::define::refusal;
use crate::dimension::Base;
use crate::dynamic::converter::Converter;
use crate::dynamic::mismatch::cannot_convert;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::text::read::Readable;
use crate::text::read::lenient::{Lenient, Names};
use ucum_exact::table::base::INFORMATION;
use ucum_syntax::lenient::{
    Own, OwnUnit, Vocabulary, find_own, is_unknown, is_word, may_alias, trim,
};
use ucum_syntax::readings::{AnyPrefix, Convention, Conventions};

/// Keeps the readers' traits out of the catalogue's public interface.
pub struct CatalogueWords<'a>(pub &'a Catalogue);

impl Vocabulary for CatalogueWords<'_> {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let Catalogue { units, added, settled, accepts_unknown, .. } = self.0;
        if let Some(&index) = self.0.word_aliases.get(word) {
            return Some((None, Own::Alias(OwnUnit::Terms(&self.0.aliased[index].terms))));
        }
        let found = find_own(
            word,
            &mut settled.iter().map(|&index| &*units[index].code),
            |name, is_prefixed| {
                added
                    .get(name)
                    .map(|&index| &units[index])
                    .filter(|entry| entry.takes_prefix || !is_prefixed)
            },
        );
        if let Some((prefix, entry)) = found {
            return Some((prefix, Own::Unit(OwnUnit::Terms(&entry.unit.terms))));
        }
        let is_unknown = *accepts_unknown && is_word(word) && is_unknown(word);
        is_unknown.then(|| Some((None, Own::Base(Base::named(word).ok()?.0))))?
    }
}

impl Names for CatalogueWords<'_> {
    fn alias(&self, text: &str) -> Option<&Unit> {
        self.0.aliases.get(text).map(|&index| &self.0.aliased[index])
    }
}

impl CatalogueWords<'_> {
    pub fn reader(&self) -> Lenient<'_> {
        Lenient { conventions: self.0.conventions, names: Some(self), ..Lenient::NONE }
    }
}

impl Catalogue {
    /// Assumes the conventions of a field or a country, in all that this catalogue reads.
    ///
    /// ```
    /// use ucum_core::{Catalogue, Convention};
    ///
    /// let mut lab = Catalogue::new();
    /// assert!(lab.parse_unit("MG/DL").is_err());
    /// lab.assume(Convention::Clinical);
    /// assert_eq!(lab.convert(90.0, "MG/DL", "g/L")?, 0.9);
    /// assert_eq!(lab.parse_unit("K/uL")?.to_string(), "10*3/uL");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// Conventions add up. Where two disagree, as the US and the imperial do on the gallon, the
    /// spelling stays an error.
    pub fn assume(&mut self, convention: Convention) {
        self.conventions = self.conventions.with(convention);
    }

    /// Says what one whole unit string means in your data. It beats every other reading.
    ///
    /// ```
    /// # use ucum_core::Catalogue;
    /// let mut lab = Catalogue::new();
    /// lab.alias("TH/UL", "10*3/uL")?;
    /// assert_eq!(lab.parse_quantity("250 TH/UL")?.to_string(), "250 10*3/uL");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// The text must match exactly, apart from space around it, and it is not found inside a longer
    /// unit. For a word that should combine with others, use [`alias_word`](Self::alias_word).
    ///
    /// # Errors
    ///
    /// If this catalogue cannot read `unit`, or if `text` is an alias already.
    pub fn alias(&mut self, text: &str, unit: &str) -> Result<(), Error> {
        Error::check_length(text)?;
        let (text, unit) = (&text[trim(text)], self.parse_marked(unit)?);
        if self.aliases.contains_key(text) {
            return Err(refusal(text, "is an alias already", "give each text one meaning"));
        }
        self.aliases.insert(text.into(), self.aliased.len());
        self.aliased.push(unit);
        Ok(())
    }

    /// Says what one word means in your data, by itself and inside any compound unit. It beats every other reading,
    /// even a UCUM code.
    ///
    /// ```
    /// let mut wells = ucum_core::Catalogue::new();
    /// wells.alias_word("M", "m")?;                // not molar
    /// wells.alias_word("DEGF", "°F")?;
    /// assert_eq!(wells.convert(1.0, "K/M", "K/km")?, 1000.0);
    /// assert_eq!(wells.convert(9.0, "DEGF/(100 M)", "K/km")?, 50.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// The word is what an error's [`span`](Error::span) points at. It must match exactly, so it takes no prefix and no
    /// plural, and a longer spelling that starts with it, such as `mm Hg` for `mm`, is another word. `unit` is read with the
    /// aliases that came before.
    ///
    /// # Errors
    ///
    /// If this catalogue cannot read `unit`, if `word` is not one word, or if it is an alias or a definition already.
    pub fn alias_word(&mut self, word: &str, unit: &str) -> Result<(), Error> {
        Error::check_length(word)?;
        let (word, unit) = (&word[trim(word)], self.parse_marked(unit)?);
        if !may_alias(word) {
            return Err(refusal(word, "is not one word of a unit", "use `alias` for a whole unit"));
        } else if self.word_aliases.contains_key(word) || self.added.contains_key(word) {
            return Err(refusal(word, "has your meaning already", "give each word one meaning"));
        }
        self.word_aliases.insert(word.into(), self.aliased.len());
        self.aliased.push(unit);
        Ok(())
    }

    /// Reads a unit as [`Unit::parse_lenient`] does, with what this catalogue knows.
    ///
    /// ```
    /// let mut shop = ucum_core::Catalogue::new();
    /// shop.assume(ucum_core::Convention::Imperial);
    /// assert_eq!(shop.parse_unit("gal/h")?.to_string(), "[gal_br]/h");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a word is unknown, or the text has several readings.
    #[doc(alias("parse_units"))]
    pub fn parse_unit(&self, text: &str) -> Result<Unit, Error> {
        CatalogueWords(self).reader().unit(text, None)
    }

    /// Reads a unit that will be kept, with the mark on `VA`, since a type may ask for it later.
    pub(super) fn parse_marked(&self, text: &str) -> Result<Unit, Error> {
        let words = CatalogueWords(self);
        Lenient { conventions: self.conventions.and(Conventions::KINDS), ..words.reader() }
            .unit(text, None)
    }

    /// Reads a quantity as [`DynQuantity::parse_lenient`] does, with what this catalogue knows.
    ///
    /// ```
    /// let mut shop = ucum_core::Catalogue::new();
    /// shop.define_base("EUR")?;
    /// assert_eq!(shop.parse_quantity("2.40 EUR per litre")?.to_string(), "2.4 EUR/L");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not one amount, or its unit is unknown or has several readings.
    #[doc(alias("parse_expression"))]
    pub fn parse_quantity(&self, text: &str) -> Result<DynQuantity, Error> {
        self.read(text)
    }

    /// Reads a typed value as its `parse_lenient` does, with what this catalogue knows. That is any [`Readable`].
    ///
    /// ```
    /// use ucum_core::{Catalogue, Convention, prelude::*};
    ///
    /// let mut lab = Catalogue::new();
    /// lab.assume(Convention::Clinical);
    /// let dose: Quantity<Mass> = lab.read("5 MG")?;
    /// assert_eq!(dose, unit!(5 "mg"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no reading of the text has the type's dimension, or several do.
    pub fn read<T: Readable>(&self, text: &str) -> Result<T, Error> {
        T::from_known_text(text, CatalogueWords(self).reader())
    }

    /// Converts as [`convert`](crate::convert) does, between units that this catalogue reads.
    ///
    /// Where one unit has several readings, the [dimension](Unit::dimension) of the other chooses among them, so
    /// `B` beside `kB` is a byte.
    ///
    /// ```
    /// # use ucum_core::Catalogue;
    /// assert_eq!(Catalogue::new().convert(10.0, "kt", "km/h")?, 18.52);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If either unit cannot be read, or as for [`convert`](crate::convert).
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        let (mut source, mut target) = (self.parse_unit(from), self.parse_unit(to));
        let like = |text: &str, other: &Result<Unit, Error>| {
            let wanted = other.as_ref().ok()?.bases();
            CatalogueWords(self)
                .reader()
                .unit(text, Some(wanted))
                .ok()
                .filter(|unit| unit.bases() == wanted)
        };
        if !matches!((&source, &target), (Ok(source), Ok(target)) if source.bases() == target.bases())
        {
            match (like(from, &target), like(to, &source)) {
                // A pair that could be made to fit from either side is left as it stands.
                (Some(_), Some(_)) | (None, None) => {}
                (Some(unit), None) => source = Ok(unit),
                (None, Some(unit)) => target = Ok(unit),
            }
        }
        let (source, target) = (source?, target?);
        // UCUM takes a bit for a number, but the logarithm of a byte is never meant.
        if (source.is_special() || target.is_special())
            && source.bases().fixed(INFORMATION) != target.bases().fixed(INFORMATION)
        {
            return Err(cannot_convert(&source, &target));
        }
        Converter::new(&source, &target)?.convert(value)
    }
}
