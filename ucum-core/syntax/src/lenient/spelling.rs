//! Normalizing: the characters that people type for one another, and matching a spelling despite them.

use core::ops::Range;

/// White space, and the invisible characters that pasted text brings along.
#[inline]
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}')
}

/// `text` without the space before it.
#[inline]
pub fn trim_start(text: &str) -> &str {
    let has_none = text.as_bytes().first().is_none_or(u8::is_ascii_graphic);
    if has_none { text } else { text.trim_start_matches(is_space) }
}

/// The bytes of `text` without the space around them.
pub fn trim(text: &str) -> Range<usize> {
    let has_none = text.as_bytes().last().is_none_or(u8::is_ascii_graphic);
    let end = if has_none { text } else { text.trim_end_matches(is_space) }.len();
    end - trim_start(&text[..end]).len()..end
}

/// One representative for each set of look-alike characters.
#[inline]
pub fn fold(c: char) -> char {
    if c.is_ascii_graphic() { c } else { fold_unusual(c) }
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

#[inline]
pub fn is_word_character(c: char) -> bool {
    let is_sign = |c: char| {
        matches!(
            c,
            ' ' | '.' | '/' | '*' | '^' | '+' | '-' | '(' | ')' | '{' | '}' | ']' | ',' | '=' | '√'
        )
    };
    c.is_ascii_alphabetic()
        || !(is_sign(fold(c)) || c.is_numeric() || c.is_control() || superscript(c).is_some())
}

/// The length of the word that starts `text`. Square brackets hold anything.
pub fn word_length(text: &str) -> usize {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    if matches!(text.as_bytes().get(letters), None | Some(b' ' | b'/' | b'.' | b'-' | b'0'..=b'9'))
    {
        return letters;
    }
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
    (matches && !text[word.len()..].starts_with(is_word_character)).then_some(word.len())
}

/// Takes `pattern` off the start of `text`, in any letter case. It also tells whether the case was
/// the same. A space in the pattern stands for any number of separators, and so does a hyphen in a
/// word. A word may have either spelling of metre, litre and deca.
pub fn strip<'a>(text: &'a str, pattern: &str, is_word: bool) -> Option<(&'a str, bool)> {
    if let Some(rest) = text.strip_prefix(pattern).filter(|_| !pattern.ends_with([' ', '-'])) {
        return Some((rest, true));
    }
    let (mut rest, mut wanted, mut exact, mut last) = (text.chars(), pattern.chars(), true, ' ');
    while let Some(ours) = wanted.next().map(fold) {
        if ours == ' ' || (is_word && ours == '-') {
            rest = rest.as_str().trim_start_matches(is_separator).chars();
            continue;
        }
        let theirs = fold(rest.next()?);
        exact &= ours == theirs;
        let is_variant = match (last, lower(ours), lower(theirs)) {
            (_, a, b) if a == b => true,
            ('t', 'e', 'r') => {
                is_word && wanted.next() == Some('r') && rest.next().map(lower) == Some('e')
            }
            ('e', 'k', 'c') => is_word,
            _ => false,
        };
        last = is_variant.then_some(ours)?;
    }
    Some((rest.as_str(), exact))
}
