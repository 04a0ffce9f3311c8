//! A second reading of UCUM, straight from the standard's XML, in big rationals.

use crate::support::exact::decimal;
use num_rational::BigRational;
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};

/// A magnitude in UCUM's base units. The map also counts `mol`, `bit` and each arbitrary atom.
#[derive(Clone)]
pub struct Size(pub BigRational, pub BTreeMap<String, i32>);

impl Size {
    fn number(value: &str) -> Self {
        Self(decimal(value), BTreeMap::new())
    }

    fn times(mut self, other: Self, power: i32) -> Self {
        other
            .1
            .into_iter()
            .for_each(|(base, exponent)| *self.1.entry(base).or_default() += exponent * power);
        self.1.retain(|_, exponent| *exponent != 0);
        Self(self.0 * other.0.pow(power), self.1)
    }

    pub fn ucum_dimension(&self) -> Vec<(String, i32)> {
        self.1.clone().into_iter().filter(|(base, _)| base != "mol" && base != "bit").collect()
    }

    /// The magnitude in kilograms, moles and bytes.
    pub fn coherent(&self) -> BigRational {
        let units = [("g", "1000"), ("mol", "6.02214076e23"), ("bit", "8")];
        units.iter().fold(self.0.clone(), |size, (base, unit)| {
            size / decimal(unit).pow(self.1.get(*base).copied().unwrap_or(0))
        })
    }
}

pub struct Atom {
    pub code: String,
    pub metric: bool,
    pub special: bool,
    pub arbitrary: bool,
    definition: Option<(String, String)>,
}

pub struct Oracle {
    pub atoms: Vec<Atom>,
    pub prefixes: Vec<(String, String)>,
    sizes: RefCell<HashMap<String, Size>>,
}

impl Oracle {
    pub fn load() -> Self {
        let xml = crate::data("ucum-essence.xml");
        let document = roxmltree::Document::parse(&xml).unwrap();
        let (mut atoms, mut prefixes) = (Vec::new(), Vec::new());
        for node in document.root_element().children().filter(|node| node.is_element()) {
            let code = node.attribute("Code").unwrap().to_string();
            let value = |name| {
                Some(
                    node.children()
                        .find(|child| child.has_tag_name("value"))?
                        .attribute(name)?
                        .to_string(),
                )
            };
            if node.has_tag_name("prefix") {
                prefixes.push((code, value("value").unwrap()));
            } else {
                let (special, arbitrary) =
                    (node.has_attribute("isSpecial"), node.has_attribute("isArbitrary"));
                let metric = node.attribute("isMetric") != Some("no");
                atoms.push(Atom {
                    code,
                    metric,
                    special,
                    arbitrary,
                    definition: value("value").zip(value("Unit")),
                });
            }
        }
        Self { atoms, prefixes, sizes: RefCell::default() }
    }

    fn atom(&self, atom: &Atom) -> Option<Size> {
        if let Some(size) = self.sizes.borrow().get(&atom.code) {
            return Some(size.clone());
        }
        let mut size = match &atom.definition {
            _ if atom.special => return None,
            None => Size::number("1"),
            Some((value, term)) => Size::number(value).times(self.size(term)?, 1),
        };
        if atom.definition.is_none()
            || ["mol", "bit"].contains(&atom.code.as_str())
            || (atom.arbitrary && size.1.is_empty())
        {
            size.1.insert(atom.code.clone(), 1);
        }
        self.sizes.borrow_mut().insert(atom.code.clone(), size.clone());
        Some(size)
    }

    /// The prefix's value and the atom, by the standard's rule: a prefix is tried first.
    pub fn split(&self, symbol: &str) -> Option<(&str, &Atom)> {
        let find = |code: &str| self.atoms.iter().find(|atom| atom.code == code);
        let prefixed = self.prefixes.iter().find_map(|(code, value)| {
            Some((value.as_str(), find(symbol.strip_prefix(code)?).filter(|atom| atom.metric)?))
        });
        prefixed.or_else(|| Some(("1", find(symbol)?)))
    }

    /// The size of a valid term, unless it has a special atom.
    pub fn size(&self, term: &str) -> Option<Size> {
        let mut depth = 0;
        let last_operator = term.char_indices().rev().find(|&(_, c)| {
            depth += i32::from(")]}".contains(c)) - i32::from("([{".contains(c));
            depth == 0 && "./".contains(c)
        });
        if let Some((at, operator)) = last_operator {
            return Some(
                self.size(&term[..at])?
                    .times(self.size(&term[at + 1..])?, if operator == '/' { -1 } else { 1 }),
            );
        } else if term.ends_with('}') {
            return self.size(&term[..term.rfind('{')?]);
        } else if let Some(inner) = term.strip_prefix('(') {
            return self.size(inner.strip_suffix(')')?);
        } else if term.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(Size::number(if term.is_empty() { "1" } else { term }));
        }
        let symbol =
            term.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['+', '-']);
        let (prefix, atom) = self.split(symbol)?;
        Some(Size::number("1").times(
            Size::number(prefix).times(self.atom(atom)?, 1),
            term[symbol.len()..].parse().unwrap_or(1),
        ))
    }
}
