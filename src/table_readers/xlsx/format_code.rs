//! The code of a number format, in its sections and tokens.

#[derive(Clone, PartialEq)]
pub(super) enum Token {
    Code(char),
    Literal(char),
    /// The word General: the number with as many digits as it needs.
    General,
    /// A colour, condition, currency, locale or elapsed time.
    Bracketed(String),
}

impl Token {
    pub(super) fn is_digit(&self) -> bool {
        matches!(self, Self::Code('0' | '#' | '?'))
    }

    /// As `[h]`, the hours of a duration.
    pub(super) fn is_elapsed_time(&self) -> bool {
        matches!(self, Self::Bracketed(inner) if inner.chars().all(|unit| "hmsHMS".contains(unit)))
    }
}

const GENERAL: &str = "general";

/// For positive numbers, negative ones, zero and text. There is at least one.
pub(super) fn sections(code: &str) -> Vec<Vec<Token>> {
    let (mut sections, mut section, mut letters) = (Vec::new(), Vec::new(), code.chars());
    loop {
        if let Some((word, rest)) = letters.as_str().split_at_checked(GENERAL.len())
            && word.eq_ignore_ascii_case(GENERAL)
        {
            section.push(Token::General);
            letters = rest.chars();
            continue;
        }
        let Some(letter) = letters.next() else { break };
        let mut until =
            |end: char| letters.by_ref().take_while(|next| *next != end).collect::<String>();
        match letter {
            ';' => sections.push(std::mem::take(&mut section)),
            '"' => section.extend(until('"').chars().map(Token::Literal)),
            '[' => section.push(Token::Bracketed(until(']'))),
            '\\' => section.extend(letters.next().map(Token::Literal)),
            // A space as wide as the next letter.
            '_' => section.extend(letters.next().map(|_| Token::Literal(' '))),
            // The next letter fills what the text leaves of the cell.
            '*' => drop(letters.next()),
            _ if !letter.is_ascii() => section.push(Token::Literal(letter)),
            _ => section.push(Token::Code(letter)),
        }
    }
    sections.push(section);
    sections
}

/// What `tokens` show around a value.
pub(super) fn literal(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        match token {
            Token::Code(letter) | Token::Literal(letter) => text.push(*letter),
            // As in [$€-407], where a locale follows the currency.
            Token::Bracketed(inner) => {
                let currency = inner.strip_prefix('$').unwrap_or_default();
                text.extend(currency.split('-').next());
            }
            Token::General => {}
        }
    }
    text
}

/// As a code of one section, without colours and conditions.
pub(super) fn written(tokens: &[Token]) -> String {
    let mut code = String::new();
    for token in tokens {
        match token {
            Token::Code(letter) => code.push(*letter),
            Token::Bracketed(inner) if token.is_elapsed_time() => code.extend(["[", inner, "]"]),
            _ => {
                for letter in literal(std::slice::from_ref(token)).chars() {
                    code.extend(['\\', letter]);
                }
            }
        }
    }
    code
}
