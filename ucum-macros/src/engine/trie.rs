//! The trie that leads from a dimension's terms to its name: one empty type for each node, and
//! one for each base that leaves a node.

use crate::limits::MAX_EXPONENT;
use crate::named::{Fixed, NAMED, is_rare, name_of};
use std::sync::LazyLock;
use ucum_syntax::table::base;

/// The dimensions that have a type of their own.
static SHOWN: LazyLock<Vec<(&str, Fixed)>> =
    LazyLock::new(|| NAMED.iter().filter(|named| !is_rare(named.0)).copied().collect());

/// The exponents that occur in named dimensions. The trait `Branch` has a type for each.
pub static EXPONENTS: LazyLock<Vec<i32>> = LazyLock::new(|| {
    let mut exponents = Vec::new();
    for n in -MAX_EXPONENT..MAX_EXPONENT + 1 {
        if n != 0 && SHOWN.iter().any(|named| named.1.contains(&n)) {
            exponents.push(n);
        }
    }
    exponents
});

pub fn edge(exponent: i32) -> String {
    format!("{}{}", if exponent < 0 { 'N' } else { 'P' }, exponent.abs())
}

pub fn nodes(out: &mut String) {
    *out += "trie!(bases: By0 By1 By2 By3 By4 By5 By6 By7 By8 By9; exponents:";
    for &exponent in EXPONENTS.iter().filter(|&&exponent| exponent != 1) {
        *out += &format!(" {}", edge(exponent));
    }
    *out += ");";
    node(out, "At", [0; base::COUNT], 0);
}

/// Writes the node after the terms of `path`, whose bases are before `first_free`, and all below it.
fn node(out: &mut String, name: &str, path: Fixed, first_free: usize) {
    let mut branches = String::new();
    for base in 0..base::COUNT {
        let branch_name = format!("{name}By{}", base::LETTERS[base]);
        let used = base >= first_free && branch(out, &branch_name, path, base);
        branches += &format!("type By{base} = {};", if used { &branch_name } else { "Unnamed" });
    }
    let shown = name_of(&path)
        .filter(|name| !is_rare(name))
        .map_or("T::AsPows".into(), |name| format!("names::{name}"));
    *out += &format!(
        "pub enum {name} {{}} impl Node for {name} {{ type Name<T: TypeTerms> = {shown}; {branches} }}"
    );
}

/// Writes the branch for a base, if any name lies that way.
fn branch(out: &mut String, name: &str, mut path: Fixed, base: usize) -> bool {
    let (mut children, mut used) = (String::new(), false);
    for &exponent in EXPONENTS.iter() {
        path[base] = exponent;
        let (edge, mut child) = (edge(exponent), String::from("Unnamed"));
        if SHOWN.iter().any(|named| named.1[..base + 1] == path[..base + 1]) {
            (child, used) = (format!("{name}{edge}"), true);
            node(out, &child, path, base + 1);
        }
        children += &format!("type {edge} = {child};");
    }
    if used {
        *out += &format!("pub enum {name} {{}} impl Branch for {name} {{ {children} }}");
    }
    used
}
