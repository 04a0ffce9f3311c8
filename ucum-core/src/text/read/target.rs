//! A type that text is read into.

use super::decibels::{self, DecibelLine};
use super::unit::{known_base, read_for_plain_type, read_for_type, read_stored};
use crate::convert::{Exact, Route};
use crate::dimension::list::TermList;
use crate::dynamic::fit::{Numbers, Rounder, Router};
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::typed::measured::Layout;
use ucum_syntax::dimension::BaseId;
use ucum_syntax::grammar::Fault;
use ucum_syntax::lenient::{may_define, trim};

/// A type's layout, with the steps of reading that not every type needs.
///
/// A linker drops only what nothing refers to. Where this is made in a constant, firmware is left with the
/// steps of the types that it reads.
#[derive(Clone, Copy)]
pub struct Target {
    pub layout: Layout,
    read_code: fn(&str, TermList, &mut Unit) -> Result<(), Fault>,
    own_base: Option<fn(&str, TermList) -> Option<BaseId>>,
    pub decibels: Option<DecibelLine>,
    router: Router,
    rounder: Rounder,
}

impl Target {
    pub const fn of(layout: Layout) -> Self {
        let has_open_bases = matches!(layout.dimension, Some(list) if list.open_bases() > 0);
        Self {
            layout,
            rounder: layout.rounder(),
            read_code: match layout.dimension {
                None => read_stored,
                Some(_) if has_open_bases => read_for_type,
                Some(_) => read_for_plain_type,
            },
            own_base: if has_open_bases { Some(own_base) } else { None },
            decibels: if layout.decibels.is_some() { Some(decibels::line) } else { None },
            router: layout.router(),
        }
    }

    pub fn bases(&self) -> TermList {
        self.layout.dimension.unwrap_or(TermList(None))
    }

    /// Reads a unit in the extended form, with the bare symbols of the type's own bases.
    pub fn read_code(&self, code: &str, unit: &mut Unit) -> Result<(), Fault> {
        (self.read_code)(code, self.bases(), unit)
    }

    pub fn has_own_bases(&self) -> bool {
        self.own_base.is_some()
    }

    /// The base of the type's own that an everyday word stands for.
    pub fn own_base(&self, word: &str) -> Option<BaseId> {
        self.own_base?(word, self.bases())
    }

    /// The way from numbers in a unit, if the type can hold them.
    pub fn route_from(&self, unit: &Unit) -> Result<Route, Error> {
        (self.router)(&self.layout, unit)
    }

    /// Rounds the numbers of `text`.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn round(
        &self,
        numbers: &[Exact<'_>],
        route: &Route,
        text: &str,
    ) -> Result<Numbers, Error> {
        match &mut self.layout.round_by(self.rounder, numbers, route) {
            Ok(numbers) => Ok(*numbers),
            Err(error) => Err(error.within(text, trim(text))),
        }
    }
}

fn own_base(word: &str, bases: TermList) -> Option<BaseId> {
    known_base(word, bases).ok()?.filter(|base| base.is_added() && may_define(word))
}
