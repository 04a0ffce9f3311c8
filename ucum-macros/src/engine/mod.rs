//! Writes the tables of `ucum-core`'s type engine from short lists.
//!
//! Most tables are calls to a `macro_rules!` that stands beside the trait it implements, so that
//! the logic stays in `ucum-core` and only the rows come from here. Every user builds this
//! code, and plain loops build faster than chains of iterators.

mod exponents;
mod names;
mod trie;

use crate::limits::FLAT;

pub fn table(name: &str) -> String {
    let write = match name {
        "exponents" => exponents::whole,
        "fractions" => exponents::fractions,
        "powers" => exponents::scale_powers,
        "names" => names::dimensions,
        "registry" => names::registry,
        "customary" => names::customary,
        "levels" => names::levels,
        "trie" => trie::nodes,
        "lists" => lists,
        _ => return format!("compile_error!(\"no table is called {name}\");"),
    };
    let mut out = String::new();
    write(&mut out);
    out
}

/// Aliases that spell a nested list flat, so that clippy does not call a user's type too complex.
fn lists(out: &mut String) {
    let (mut parameters, mut opened, mut closed) = (String::new(), String::new(), String::new());
    for n in 1..FLAT + 1 {
        parameters += &format!("B{n}, const N{n}: i32,");
        opened += &format!("LIST<B{n}, N{n},");
        closed += ">";
        let list = |name: &str| opened.replace("LIST", name) + &closed;
        *out += &format!("pub type Pows{n}<{parameters}> = {};", list("crate::Pow"));
        *out += &format!(
            "pub type Scale{n}<D, {parameters}> = crate::ScaleOf<D, {}>;",
            list("crate::Factor")
        );
    }
}

/// The `typenum` type of an integer.
fn typenum(n: i32) -> String {
    match n {
        0 => "typenum::Z0".into(),
        1.. => format!("typenum::P{n}"),
        _ => format!("typenum::N{}", -n),
    }
}
