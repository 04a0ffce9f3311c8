//! Finds the spelling of each symbol that the lenient reader reads back.

use ucum_syntax::dimension::Exponents;
use ucum_syntax::lenient::{Knowledge, is_word_character, read};
use ucum_syntax::symbols::Spelling;
use ucum_syntax::table::{AtomId, PrefixId, Symbol};

fn letter(symbol: Symbol) -> char {
    // A power of ten is printed with its exponent.
    if symbol.atom.atom().print_symbol == "10" {
        return 's';
    }
    let wanted = ucum_syntax::grammar::resolve(&symbol.to_string()).unwrap();
    let reads_back = |spelling: &Spelling, knowledge: &Knowledge<'_>| {
        let print = symbol.atom.atom().print_symbol;
        let is_one_word =
            !print.is_empty() && print.chars().all(|c| is_word_character(c) || c == '\u{a0}');
        let read = read(&spelling.of(symbol).to_string(), knowledge);
        (is_one_word || *spelling != Spelling::PrintSymbol)
            && read.is_ok_and(|(_, read)| {
                read.mapping == wanted.mapping
                    && read.dimension.bases().eq(wanted.dimension.bases())
            })
    };
    let found = Spelling::ALL
        .iter()
        .position(|spelling| reads_back(spelling, &Knowledge::NONE))
        .unwrap_or_else(|| panic!("{symbol} has no spelling"));
    let dimension = wanted.dimension.as_whole().map(|whole| Exponents::whole(*whole));
    let typed = Knowledge { wanted: dimension.as_ref(), ..Knowledge::NONE };
    // A symbol that would be read as something else, as `pH` would, is not shown even so.
    let is_refused = read(&Spelling::PrintSymbol.of(symbol).to_string(), &Knowledge::NONE).is_err();
    if Spelling::ALL[found] == Spelling::Name
        && is_refused
        && reads_back(&Spelling::PrintSymbol, &typed)
    {
        return 't';
    }
    let below = read(&format!("/{}", Spelling::ALL[found].of(symbol)), &Knowledge::NONE);
    let letter = ['s', 'c', 'n', 'g'][found];
    if below.is_err_and(|fault| fault.kind.is_ambiguity()) && found < 2 {
        letter.to_ascii_uppercase()
    } else {
        letter
    }
}

pub fn lines() -> Vec<String> {
    let line = |atom: AtomId| {
        let prefixes = PrefixId::all().filter(|_| atom.is_metric()).map(Some);
        let symbols = [None].into_iter().chain(prefixes).map(|prefix| Symbol { prefix, atom });
        format!("{:?}, // {}", symbols.map(letter).collect::<String>(), atom.code())
    };
    AtomId::all().map(line).collect()
}
