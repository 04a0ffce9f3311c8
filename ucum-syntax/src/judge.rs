//! Decides whether an amount may be converted from one unit to another, or into a type. Every conversion asks here.
//!
//! The caller has checked the dimensions. This module refuses a [suspect](crate::suspect) code, a rival
//! [mark](crate::marks), a mark that a type would drop, and a step that needs a substance. Between two units, one with
//! no origin is compatible with every origin. The same holds for bases and kinds.

use crate::marks::{
    ABSOLUTE, BuiltInKind, KINDS, Sign, TypeMarks, annotations, is_basis, is_difference, is_origin,
    is_same, signs,
};
use crate::number::Exponent;
use crate::suspect::{Warning, warnings};
use crate::table::Function;
use crate::unit::{Mapping, Meaning, Operator, Part, Portions, Signs, Term, Terms};

/// Why a conversion is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clash {
    Suspect,
    Origin,
    /// A point that needs its origin's mark was given none.
    NoOrigin,
    Difference,
    Decibels,
    Nepers,
    Basis,
    Kind,
    /// The type cannot hold the unit's origin.
    DropsOrigin,
    /// The type cannot hold the unit's basis.
    DropsBasis,
    /// One side counts equivalents or osmoles where the other does not.
    Count,
    /// The two are shares of different things, as `mg/g` and `mmol/mol` are.
    Share,
}

/// The source or the target of a conversion: a unit, or a type.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    /// The side's terms. For a type, they are those of its coherent unit.
    pub terms: &'a Terms,
    pub mapping: &'a Mapping,
    pub may_be_suspect: bool,
    pub of_type: Option<TypeMarks>,
    /// For a field, the terms of the unit that its adapter names.
    pub declared: Option<&'a Terms>,
}

impl<const N: usize> Meaning<N> {
    /// Whether two units of one dimension surely convert, so that their terms need not be looked at. That holds for
    /// most pairs.
    #[inline]
    pub fn surely_meets(&self, other: &Self) -> bool {
        let is_plain = |side: &Self| !(side.may_be_suspect | side.may_be_count);
        let (ours, theirs) = (self.mapping.special.is_some(), other.mapping.special.is_some());
        // A mark or a special scale clashes only with another on the other side.
        let may_be_rivals = (self.may_be_marked | ours) & (other.may_be_marked | theirs);
        let counts_alike =
            self.equivalents == other.equivalents && !self.portions.clash(other.portions);
        is_plain(self) && is_plain(other) && !may_be_rivals && counts_alike
    }
}

impl<'a> Side<'a> {
    pub fn of_unit(terms: &'a Terms, meaning: &'a Meaning) -> Self {
        let Meaning { mapping, may_be_suspect, .. } = meaning;
        Self { terms, mapping, may_be_suspect: *may_be_suspect, of_type: None, declared: None }
    }

    /// Checks that an amount in the `given` unit may be converted to this side.
    pub fn meet(&self, given: &Self) -> Result<(), Clash> {
        self.meet_knowing(given, false)
    }

    /// The same, where a substance is known, and has related its masses, moles and equivalents.
    pub fn meet_with_substance(&self, given: &Self) -> Result<(), Clash> {
        self.meet_knowing(given, true)
    }

    fn meet_knowing(&self, given: &Self, has_substance: bool) -> Result<(), Clash> {
        let logarithms = [self.mapping.function(), given.mapping.function()];
        let has = |function: Function| logarithms.contains(&Some(function));
        let is_own = self.has_written(given);
        // Where a field's adapter names a unit, that unit's origin overrides the type's.
        let judges_origin = !self.declared.is_some_and(|own| origins(own).eq(origins(given.terms)));
        let needs_origin = self.of_type.is_some_and(|own| own.needs_origin);
        Err(match () {
            () if !is_own && self.suspicion(given).is_some() => Clash::Suspect,
            () if judges_origin && self.rival(given, is_origin).is_some() => Clash::Origin,
            () if judges_origin && needs_origin && given.first(&is_origin).is_none() => {
                Clash::NoOrigin
            }
            () if given.is_reading() && self.is_difference() => Clash::Difference,
            () if self.is_reading() && given.is_difference() => Clash::Difference,
            () if has(Function::Lg) && has(Function::LgTimes2) => Clash::Decibels,
            () if has(Function::Ln) && (has(Function::Lg) || has(Function::LgTimes2)) => {
                Clash::Nepers
            }
            () if self.rival(given, is_basis).is_some() => Clash::Basis,
            () if !is_own && self.counts_other_than(given, has_substance) => Clash::Count,
            () if self.has_other_kind(given) => Clash::Kind,
            () if self.dropped(given, is_origin).is_some() => Clash::DropsOrigin,
            () if self.dropped(given, is_basis).is_some() => Clash::DropsBasis,
            () if !has_substance && self.is_share_of_other_than(given) => Clash::Share,
            () => return Ok(()),
        })
    }

    /// Whether the `given` unit is what this side itself writes, so that nothing can be misread.
    fn has_written(&self, given: &Self) -> bool {
        let Some(own) = self.of_type else { return self.terms.iter().eq(given.terms.iter()) };
        // An adapter writes its unit, and then any mark of the type that the unit lacks.
        let is_declared = self.declared.is_some_and(|unit| {
            let mut rest = given.terms.iter();
            unit.iter().eq(rest.by_ref().take(unit.count()))
                && rest.all(|term| term.part == Part::Annotation)
        });
        // A `Scaled` type may print itself with a prefix that nobody uses, as in `PA`, and must read that back.
        let is_held = own.is_scaled && given.mapping.is_close_to(self.mapping) && {
            let is_ours = |code: &str| signs(self.terms.iter()).any(|sign| sign.text == code);
            let mut found = warnings(given.terms.iter()).peekable();
            found.peek().is_some()
                && found
                    .all(|found| found.symbol().is_some_and(|symbol| is_ours(symbol.atom.code())))
        };
        is_declared || is_held
    }

    /// What is suspect in either side, and whether it is in the `given` one.
    ///
    /// A product after a division passes if the two sides would then have different dimensions, or if both would change alike.
    pub fn suspicion(&self, given: &Self) -> Option<(bool, Warning<'a>)> {
        let found = |side: &Self| {
            side.may_be_suspect.then(|| warnings(side.terms.iter())).into_iter().flatten()
        };
        let change = |side: &Self| {
            if side.may_be_suspect {
                change_if_products_divide(side.terms)
            } else {
                Some(Meaning::one())
            }
        };
        let is_settled = || {
            change(self).zip(change(given)).is_some_and(|(ours, theirs)| {
                ours.dimension.bridge(&theirs.dimension).is_none() || ours.is_same_unit(&theirs)
            })
        };
        let mut all = found(given)
            .map(|warning| (true, warning))
            .chain(found(self).map(|warning| (false, warning)));
        all.find(|found| !(found.1.is_product() && is_settled()))
    }

    /// A mark of one sort on this side, and its rival on the other. A unit may have several, as a
    /// factor between two bases does, so two units clash only if each has one that the other lacks.
    pub fn rival(&self, given: &Self, is_sort: fn(&str) -> bool) -> Option<[&'a str; 2]> {
        let lacked_by = |side: &Self, mark: &str| is_sort(mark) && !side.has(mark);
        let ours = self.first(&|mark| {
            if self.of_type.is_some() { is_sort(mark) } else { lacked_by(given, mark) }
        })?;
        Some([ours, given.first(&|mark| lacked_by(self, mark))?])
    }

    /// A mark of one sort in the `given` unit, which this type cannot hold. A plain pressure is an absolute one.
    pub fn dropped(&self, given: &Self, is_sort: fn(&str) -> bool) -> Option<&'a str> {
        let is_declared = |mark: &str| {
            self.declared.is_some_and(|own| annotations(own.iter()).any(|own| is_same(own, mark)))
        };
        self.of_type?;
        given.first(&|mark| {
            is_sort(mark) && !is_same(mark, ABSOLUTE) && !self.has(mark) && !is_declared(mark)
        })
    }

    /// The first annotation that passes a test.
    pub fn first(&self, test: &dyn Fn(&str) -> bool) -> Option<&'a str> {
        let origin = self.of_type.and_then(|own| own.origin_mark()).filter(|mark| test(mark));
        origin.or_else(|| annotations(self.terms.iter()).find(|mark| test(mark)))
    }

    pub fn has(&self, mark: &str) -> bool {
        self.first(&|own| is_same(own, mark)).is_some()
    }

    pub fn is_difference(&self) -> bool {
        self.of_type.is_some_and(|own| own.may_be_difference)
            || self.first(&is_difference).is_some()
    }

    /// Whether this side's numbers are readings, such as a thermometer's, and not differences.
    fn is_reading(&self) -> bool {
        self.mapping.has_offset() || self.of_type.is_some_and(|own| own.origin == Some(""))
    }

    /// Finds equivalents or osmoles that have different powers on the two sides. Osmoles are reported first, since no
    /// substance's charge can convert them.
    pub fn other_count(&self, given: &Self) -> Option<&'static BuiltInKind> {
        KINDS.iter().rev().filter(|kind| kind.is_count()).find(|kind| {
            let declared = self.declared.map(|own| power(kind, own)).filter(|&power| power != 0);
            power(kind, given.terms) != declared.unwrap_or(power(kind, self.terms))
        })
    }

    fn counts_other_than(&self, given: &Self, has_substance: bool) -> bool {
        // In format version 1, a field in equivalents or osmoles may be stored in the plain unit that it is held in.
        let is_held = self.of_type.is_some_and(|own| {
            let is_as_written = own.is_scaled
                || given.terms.iter().all(|term| match term.part {
                    Part::Symbol(symbol) => {
                        symbol.prefix.is_none()
                            || (symbol.prefix_code(), symbol.atom.code()) == ("k", "g")
                    }
                    _ => true,
                });
            own.is_stored
                && is_as_written
                && given.mapping.is_close_to(self.mapping)
                && KINDS.iter().all(|kind| power(kind, given.terms) == 0)
        });
        !is_held
            && self.other_count(given).is_some_and(|kind| !(has_substance && kind.code == "eq"))
    }

    fn has_other_kind(&self, given: &Self) -> bool {
        let kinds = || KINDS.iter().filter(|kind| !kind.is_count());
        let has_more = |a: &Terms, b: &Terms| {
            kinds()
                .any(|kind| kind.power_in(signs(a.iter())).is_some_and(|own| own != power(kind, b)))
        };
        let are_rivals = |own: &Terms| has_more(own, given.terms) && has_more(given.terms, own);
        if self.of_type.is_none() {
            return are_rivals(self.terms);
        }
        // A type with kinds takes a unit with their marks or with none.
        let is_kind =
            |sign: Sign<'_>| sign.is_label() || kinds().any(|kind| kind.marks.contains(&sign.text));
        self.declared.is_some_and(are_rivals)
            || (signs(self.terms.iter()).any(is_kind)
                && (has_more(given.terms, self.terms) || has_other_label(self.terms, given.terms)))
    }

    fn is_share_of_other_than(&self, given: &Self) -> bool {
        Portions::of(self.declared.unwrap_or(self.terms)).clash(Portions::of(given.terms))
    }
}

fn origins(terms: &Terms) -> impl Iterator<Item = &str> {
    annotations(terms.iter()).filter(|mark| is_origin(mark))
}

fn power(kind: &BuiltInKind, terms: &Terms) -> Exponent {
    kind.power_in(signs(terms.iter())).unwrap_or_default()
}

/// Whether a label stands in the place of one of a type's own, as in `kg{CH4}` for `kg{CO2}`.
fn has_other_label(own: &Terms, given: &Terms) -> bool {
    let (ours, theirs) = (signs(own.iter()), signs(given.iter()));
    // A lone basis is that of the whole unit, wherever it stands, as in `mg/L{as_N}`.
    let has_lone_basis = theirs.clone().filter(|sign| is_basis(sign.text)).count() == 1;
    let is_same = |a: &Sign<'_>, b: &Sign<'_>| {
        a.text == b.text && (a.is_above() == b.is_above() || (has_lone_basis && is_basis(a.text)))
    };
    let is_replaced = |wanted: Sign<'_>| {
        let is_foreign =
            |found: &Sign<'_>| found.is_label() && !ours.clone().any(|own| is_same(&own, found));
        let replaces = |found: Sign<'_>| {
            found.text == wanted.text
                || found.is_above() == wanted.is_above()
                || (is_basis(found.text) && is_basis(wanted.text))
        };
        !theirs.clone().any(|found| is_same(&found, &wanted))
            && theirs.clone().filter(is_foreign).any(replaces)
    };
    ours.clone().filter(Sign::is_label).any(is_replaced)
}

/// How a unit changes if each product after a division divides too, as the writer of `J/kg.K` meant: the quotient of that reading and UCUM's.
#[inline(never)] // Keeps a meaning off the stack of its callers.
fn change_if_products_divide(terms: &Terms) -> Option<Meaning> {
    let (mut change, mut literal, mut meant) = (Meaning::one(), Signs::default(), Signs::default());
    for term in terms.iter() {
        let divides = term.operator == Operator::Times && meant.follows_division();
        let operator = if divides { Operator::Over } else { term.operator };
        let power = meant.power(&Term { operator, ..term }).checked_add(-literal.power(&term))?;
        if power != 0 {
            change.multiply(&term, power).ok()?;
        }
    }
    Some(change)
}
