//! Normalizing: the characters that people type for one another, and matching a spelling despite them.

use crate::scan::Scan;
use core::ops::Range;

/// White space, and the invisible characters that pasted text brings along.
#[inline]
pub fn is_space(c: char) -> bool {
    // This is `char::is_whitespace` without its table.
    matches!(c, '\t'..='\r' | ' ' | '\u{85}' | '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{2028}' | '\u{2029}')
        || matches!(c, '\u{202f}' | '\u{205f}' | '\u{3000}')
        || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// `text` without the space before it.
#[inline]
pub fn trim_start(text: &str) -> &str {
    let has_none = text.as_bytes().first().is_none_or(u8::is_ascii_graphic);
    if has_none { text } else { text.skip(is_space) }
}

/// The bytes of `text` without the space around them.
pub fn trim(text: &str) -> Range<usize> {
    let has_none = text.as_bytes().last().is_none_or(u8::is_ascii_graphic);
    let start = if has_none { text } else { text.skip_back(is_space) };
    start.len() - trim_start(start).len()..start.len()
}

/// One representative for each set of look-alike characters.
#[inline]
pub fn fold(c: char) -> char {
    if matches!(c, ' '..='~') { c } else { fold_unusual(c) }
}

fn fold_unusual(c: char) -> char {
    match c {
        '\u{2206}' => 'Δ',
        '\u{ff01}'..='\u{ff5e}' if !c.is_numeric() => char::from((u32::from(c) - 0xfee0) as u8),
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
#[inline]
pub fn superscript(c: char) -> Option<char> {
    Some(match c {
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '⁰' | '⁴'..='⁹' => char::from(b'0' + (u32::from(c) - u32::from('⁰')) as u8),
        '⁺' => '+',
        '⁻' => '-',
        _ => return None,
    })
}

pub fn is_superscript(c: char) -> bool {
    superscript(c).is_some()
}

#[inline]
pub fn is_word_character(c: char) -> bool {
    let is_sign = |c: char| {
        matches!(
            c,
            ' ' | '.' | '/' | '*' | '^' | '+' | '-' | '(' | ')' | '{' | '}' | ']' | ',' | '=' | '√'
        )
    };
    c.is_ascii_alphabetic()
        || !(is_sign(fold(c)) || c.is_numeric() || c.is_control() || is_superscript(c))
}

/// The length of the word that starts `text`. Square brackets hold anything.
pub fn word_length(text: &str) -> usize {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    if matches!(text.as_bytes().get(letters), None | Some(b' ' | b'/' | b'.' | b'-' | b'0'..=b'9'))
    {
        return letters;
    }
    let mut rest = text;
    while let Some(c) = rest.first().filter(|&c| is_word_character(c)) {
        rest = rest.after(if c == '[' {
            rest.place_of("]").map_or(rest.len(), |at| at + 1)
        } else {
            c.len_utf8()
        });
    }
    text.len() - rest.len()
}

/// Whether `text` is one word, and so can be the name of a unit.
pub fn is_word(text: &str) -> bool {
    !text.is_empty() && text.all(|c| is_word_character(c) && !matches!(c, '[' | '"' | '#'))
}

/// A folded character without its case or its accent.
#[inline]
pub fn lower(c: char) -> char {
    match c {
        '\0'..='\x7f' => c.to_ascii_lowercase(),
        'è' | 'é' | 'È' | 'É' => 'e',
        'å' | 'Å' => 'a',
        'ö' | 'Ö' => 'o',
        _ => c,
    }
}

/// What may stand between the words of a spelling.
#[inline]
pub fn is_separator(c: char) -> bool {
    matches!(fold(c), ' ' | '-' | '_')
}

/// The length of a keyword at the start of `text`, in any letter case, where it is a whole word.
#[inline]
pub fn keyword(text: &str, word: &str) -> Option<usize> {
    let matches = text.as_bytes().get(..word.len())?.eq_ignore_ascii_case(word.as_bytes());
    (matches && !text.after(word.len()).starts(is_word_character)).then_some(word.len())
}

/// Takes `pattern` off the start of `text`, in any letter case. It also tells whether the case was
/// the same. A space in the pattern stands for any number of separators, and so does a hyphen in a
/// word. A word may have either spelling of metre, litre and deca.
pub fn strip<'a>(text: &'a str, pattern: &str, is_word: bool) -> Option<(&'a str, bool)> {
    // Most spellings are plain letters, which need no folding.
    let (mut at, mut exact) = (0, true);
    while let (Some(ours), Some(theirs)) = (pattern.as_bytes().get(at), text.as_bytes().get(at))
        && ours.is_ascii_alphabetic()
        && theirs.is_ascii()
    {
        match ours ^ theirs {
            0 | 0x20 => (at, exact) = (at + 1, exact && ours == theirs),
            _ if matches!(ours, b'e' | b'k') => break,
            _ => return None,
        }
    }
    let mut rest = text.after(at);
    while at < pattern.len() {
        let wanted = pattern.after(at).first()?;
        let (ours, done) = (fold(wanted), pattern.before(at).as_bytes());
        at += wanted.len_utf8();
        if ours == ' ' || (is_word && ours == '-') {
            rest = rest.skip(is_separator);
            continue;
        }
        let found = rest.first()?;
        (rest, exact) = (rest.after(found.len_utf8()), exact && ours == fold(found));
        match (done, lower(ours), lower(fold(found))) {
            (_, a, b) if a == b => {}
            ([.., b'm', b'e', b't'] | [.., b'l', b'i', b't'], 'e', 'r')
                if is_word && pattern.after(at).starts_with('r') =>
            {
                (rest, at) = (rest.skip_one(|c| lower(fold(c)) == 'e')?, at + 1);
            }
            (b"de", 'k', 'c') if is_word => {}
            _ => return None,
        }
    }
    Some((rest, exact))
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_white_space_of_unicode_is_a_space() {
        let invisible = ['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}'];
        for c in '\0'..=char::MAX {
            assert_eq!(super::is_space(c), c.is_whitespace() || invisible.contains(&c), "{c:?}");
        }
    }
}
