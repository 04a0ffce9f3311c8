//! The trie that leads from a dimension's terms to its name: one empty type for each node, and
//! one for each base that leaves a node.

use crate::named::{Fixed, NAMED, name_of};
use ucum_syntax::table::base;

/// The exponents that occur in named dimensions. The trait `Branch` has a type for each.
pub const EXPONENTS: [i32; 9] = [-5, -4, -3, -2, -1, 1, 2, 3, 4];

pub fn edge(exponent: i32) -> String {
    format!("{}{}", if exponent < 0 { 'N' } else { 'P' }, exponent.abs())
}

pub fn nodes(out: &mut String) {
    for (name, exponents) in NAMED.iter() {
        assert!(
            exponents.iter().all(|n| *n == 0 || EXPONENTS.contains(n)),
            "the trie lacks an exponent of {name}"
        );
    }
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
    let face = name_of(&path).map_or("T::AsPows".into(), |name| format!("names::{name}"));
    *out += &format!(
        "pub enum {name} {{}} impl Node for {name} {{ type Name<T: Terms> = {face}; {branches} }}"
    );
}

/// Writes the branch for a base, if any name lies that way.
fn branch(out: &mut String, name: &str, mut path: Fixed, base: usize) -> bool {
    let (mut children, mut used) = (String::new(), false);
    for exponent in EXPONENTS {
        path[base] = exponent;
        let (edge, mut child) = (edge(exponent), String::from("Unnamed"));
        if NAMED.iter().any(|named| named.1[..base + 1] == path[..base + 1]) {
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
