//! The trie that leads from a dimension's terms to its name: one empty type for each node, and
//! one for each base that leaves a node.

use crate::face::NAMED;
use std::collections::BTreeSet;
use std::fmt::Write;
use ucum_syntax::table::base;

/// The exponents that occur in named dimensions. The trait `Branch` has a type for each.
pub const EXPONENTS: [i32; 9] = [-5, -4, -3, -2, -1, 1, 2, 3, 4];

pub fn edge(exponent: i32) -> String {
    format!("{}{}", if exponent < 0 { 'N' } else { 'P' }, exponent.abs())
}

type Path = Vec<(usize, i32)>;

fn node_name(path: &[(usize, i32)]) -> String {
    path.iter().fold("At".into(), |name, &(base, n)| name + base::LETTERS[base] + &edge(n))
}

pub fn nodes() -> String {
    let paths = NAMED.iter().map(|(name, exponents)| {
        (*name, exponents.iter().copied().enumerate().filter(|term| term.1 != 0).collect())
    });
    let named: Vec<(&str, Path)> = paths.collect();
    assert!(
        named.iter().flat_map(|named| &named.1).all(|term| EXPONENTS.contains(&term.1)),
        "add the exponent to the trie"
    );
    let nodes: BTreeSet<&[(usize, i32)]> =
        named.iter().flat_map(|(_, path)| (0..=path.len()).map(|n| &path[..n])).collect();
    let mut out = String::new();
    for &node in &nodes {
        let name = node_name(node);
        let children = nodes.range(node..).skip(1).take_while(|other| other.starts_with(node));
        let edges: Vec<(usize, i32)> = children.map(|child| child[node.len()]).collect();
        let mut branches = String::new();
        for base in 0..base::COUNT {
            let used = edges.iter().any(|edge| edge.0 == base);
            let branch =
                if used { format!("{name}By{}", base::LETTERS[base]) } else { "Unnamed".into() };
            let _ = write!(branches, "type By{base} = {branch};");
            if used {
                let child = |n: i32| match edges.contains(&(base, n)) {
                    true => format!("type {} = {name}{}{};", edge(n), base::LETTERS[base], edge(n)),
                    false => format!("type {} = Unnamed;", edge(n)),
                };
                let _ = write!(
                    out,
                    "pub enum {branch} {{}} impl Branch for {branch} {{ {} }}",
                    EXPONENTS.map(child).concat()
                );
            }
        }
        let face = named
            .iter()
            .find(|named| named.1 == node)
            .map_or("T::Spelled".into(), |named| format!("names::{}", named.0));
        let _ = write!(
            out,
            "pub enum {name} {{}} impl Node for {name} {{ type Name<T: Terms> = {face}; {branches} }}"
        );
    }
    out
}
