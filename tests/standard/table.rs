//! The table of atoms and prefixes beside UCUM's own file.

use crate::oracle::Oracle;
use roxmltree::{Document, Node};
use ucum_core::Unit;
use ucum_syntax::number::{Decimal, Magnitude};
use ucum_syntax::table::{ATOMS, Definition, PREFIXES};

/// An element's text, with `_` before a subscript and `^` before a superscript.
fn plain(node: Node) -> String {
    let mark = [("sub", "_"), ("sup", "^")]
        .iter()
        .find(|mark| node.has_tag_name(mark.0))
        .map_or("", |mark| mark.1);
    match node.text().filter(|_| node.is_text()) {
        Some(text) => text
            .split('\n')
            .enumerate()
            .map(|(i, line)| if i == 0 { line } else { line.trim_start() })
            .collect(),
        None => node.children().map(plain).fold(mark.into(), |all: String, part| all + &part),
    }
}

fn field(node: Node, name: &str) -> String {
    node.children()
        .filter(|child| child.has_tag_name(name))
        .map(plain)
        .collect::<Vec<_>>()
        .join("|")
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn every_field_of_the_table_is_the_standard_s() {
    let xml = crate::data("ucum-essence.xml");
    let document = Document::parse(&xml).unwrap();
    assert_eq!(document.root_element().attribute("version"), Some("2.2"));
    let (prefixes, atoms): (Vec<Node>, Vec<Node>) = document
        .root_element()
        .children()
        .filter(Node::is_element)
        .partition(|node| node.has_tag_name("prefix"));
    assert_eq!((prefixes.len(), atoms.len()), (PREFIXES.len(), ATOMS.len()));
    assert_eq!((PREFIXES.len(), ATOMS.len()), (24, 312));
    let common = |node: Node| {
        [
            node.attribute("Code").unwrap().into(),
            node.attribute("CODE").unwrap().into(),
            field(node, "name"),
            field(node, "printSymbol"),
        ]
    };
    for (ours, node) in PREFIXES.iter().zip(prefixes) {
        assert_eq!(
            [ours.code, ours.case_insensitive_code, ours.name, ours.print_symbol],
            common(node)
        );
        let value = node.last_element_child().unwrap().attribute("value").unwrap();
        assert_eq!(Some(ours.factor()), Magnitude::from_decimal(&Decimal::parse(value).unwrap()));
    }
    for (ours, node) in ATOMS.iter().zip(atoms) {
        assert_eq!(
            [ours.code, ours.case_insensitive_code, ours.names, ours.print_symbol],
            common(node)
        );
        assert_eq!(ours.property, field(node, "property"));
        assert_eq!(ours.class, node.attribute("class").unwrap_or("base"));
        assert_eq!(ours.metric, node.attribute("isMetric") != Some("no"));
        let last = node.last_element_child().unwrap();
        let definition = |node: Node| {
            [node.attribute("value"), node.attribute("Unit")].map(|text| text.unwrap().to_string())
        };
        let flags = (node.has_attribute("isSpecial"), node.has_attribute("isArbitrary"));
        match ours.definition {
            Definition::Base(letter) => {
                assert_eq!(node.attribute("dim"), Some(letter.to_string().as_str()))
            }
            Definition::Linear(value, term) => assert!(
                flags == (false, false) && [value, term] == definition(last),
                "{}",
                ours.code
            ),
            Definition::Arbitrary(term) => {
                assert!(flags == (false, true) && ["1", term] == definition(last), "{}", ours.code)
            }
            Definition::Special(function, value, term) => {
                let theirs = last.first_element_child().unwrap();
                assert!(
                    flags == (true, false) && [value, term] == definition(theirs),
                    "{}",
                    ours.code
                );
                let name = theirs.attribute("name").unwrap().replace("100tan", "tanTimes100");
                assert!(format!("{function:?}").eq_ignore_ascii_case(&name), "{}", ours.code);
            }
        }
    }
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn a_prefix_on_a_non_metric_atom_is_refused_unless_it_spells_another_unit() {
    let oracle = Oracle::load();
    let mut refused = 0;
    for (prefix, _) in &oracle.prefixes {
        for atom in &oracle.atoms {
            let code = format!("{prefix}{}", atom.code);
            assert_eq!(Unit::validate(&code).is_ok(), oracle.split(&code).is_some(), "{code}");
            assert!(!atom.metric || oracle.split(&code).unwrap().1.code == atom.code, "{code}");
            refused += usize::from(Unit::validate(&code).is_err());
        }
    }
    assert!(refused > 5_000);
}
