//! The characters that people type for one another, and matching a phrase despite them.

use core::ops::Range;

/// White space, and the invisible characters that pasted text brings along.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// The bytes of `text` without the space around them.
pub fn trim(text: &str) -> Range<usize> {
    let end = text.trim_end_matches(is_space).len();
    end - text[..end].trim_start_matches(is_space).len()..end
}

/// One representative for each set of look-alike characters.
pub fn fold(c: char) -> char {
    match c {
        '\u{b5}' => '\u{3bc}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => 'Å',
        '\u{212a}' => 'K',
        'º' | '˚' => '°',
        '’' => '\'',
        '”' => '"',
        '−' | '–' | '‐' | '‑' => '-',
        '·' | '⋅' | '∙' | '•' | '×' => '*',
        '∕' | '⁄' | '÷' => '/',
        _ if is_space(c) => ' ',
        _ => c,
    }
}

/// The plain digit or sign that a superscript stands for.
pub fn superscript(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars().zip("0123456789+-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

pub fn is_word_character(c: char) -> bool {
    !c.is_numeric()
        && !c.is_control()
        && superscript(c).is_none()
        && !" ./*^+-(){}],=√".contains(fold(c))
}

/// The length of the word that starts `text`. Square brackets hold anything.
pub fn word_length(text: &str) -> usize {
    let mut bracketed = false;
    let end = text.find(|c: char| {
        let inside = bracketed || is_word_character(c);
        bracketed = c == '[' || (bracketed && c != ']');
        !inside
    });
    end.unwrap_or(text.len())
}

/// Whether `text` is one word, and so can be the name of a unit.
pub fn is_word(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| is_word_character(c) && !"[\"#".contains(c))
}

fn without_case_or_accent(c: char) -> char {
    match c {
        'è' | 'é' | 'È' | 'É' => 'e',
        'å' | 'Å' => 'a',
        'ö' | 'Ö' => 'o',
        _ => c.to_ascii_lowercase(),
    }
}

/// The length of `pattern` at the start of `text`. A space in the pattern, or a hyphen in a
/// name, stands for any number of either. With `any_case`, both spellings of metre, litre and deca match too.
pub fn starts_with(text: &str, mut pattern: &str, any_case: bool) -> Option<usize> {
    // Nearly every pattern that is tried fails at its first letter.
    if let ([found, ..], [wanted, ..]) = (text.as_bytes(), pattern.as_bytes())
        && found.is_ascii()
        && wanted.is_ascii()
        && !found.eq_ignore_ascii_case(wanted)
    {
        return None;
    }
    let mut rest = text;
    while let Some(wanted) = pattern.chars().next() {
        let variants = [("meter", "metre"), ("liter", "litre"), ("deka", "deca")];
        if let Some((ours, theirs)) =
            variants.into_iter().find(|pair| any_case && pattern.starts_with(pair.0))
            && rest.get(..theirs.len()).is_some_and(|start| start.eq_ignore_ascii_case(theirs))
        {
            (pattern, rest) = (&pattern[ours.len()..], &rest[theirs.len()..]);
            continue;
        }
        pattern = &pattern[wanted.len_utf8()..];
        if fold(wanted) == ' ' || (any_case && wanted == '-') {
            rest = rest.trim_start_matches(|c: char| matches!(fold(c), ' ' | '-'));
            continue;
        }
        let found = rest.chars().next()?;
        let (a, b) = (fold(wanted), fold(found));
        if a != b && !(any_case && without_case_or_accent(a) == without_case_or_accent(b)) {
            return None;
        }
        rest = &rest[found.len_utf8()..];
    }
    Some(text.len() - rest.len())
}

/// Like [`starts_with`], where the match also ends a word.
pub fn phrase(text: &str, pattern: &str, any_case: bool) -> Option<usize> {
    starts_with(text, pattern, any_case)
        .filter(|&length| !text[length..].starts_with(is_word_character))
}
