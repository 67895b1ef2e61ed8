//! Units written with powers, as the natural sciences have them.

const NUMERATORS: [&str; 22] = [
    "t", "Mg", "kg", "g", "mg", "µg", "μg", "ng", "mol", "mmol", "µmol", "μmol", "cmol", "L", "mL",
    "U", "kcal", "kJ", "MJ", "mm", "cm", "dS",
];
/// Physicians keep the slash in theirs, such as "mg/dL" and "mg/day".
const DENOMINATORS: [&str; 14] =
    ["ha", "m", "cm", "kg", "g", "mg", "L", "mL", "plant", "pot", "d", "h", "min", "s"];

/// `text` with "kg ha⁻¹" for each unit such as "kg/ha". Any other slash stays.
pub(crate) fn with_unit_powers(text: &str) -> String {
    let is_in_unit = |sign: char| sign.is_alphabetic() || "/²³".contains(sign);
    let mut written = String::new();
    for piece in text.split_inclusive(|sign| !is_in_unit(sign)) {
        let unit = piece.trim_end_matches(|sign| !is_in_unit(sign));
        written += &as_powers(unit).unwrap_or_else(|| unit.to_owned());
        written += &piece[unit.len()..];
    }
    written
}

fn as_powers(unit: &str) -> Option<String> {
    let (numerator, denominators) =
        unit.split_once('/').filter(|(first, _)| NUMERATORS.contains(first))?;
    let mut written = numerator.to_owned();
    for denominator in denominators.split('/') {
        let base = Some(denominator.trim_end_matches(['²', '³']))
            .filter(|base| DENOMINATORS.contains(base))?;
        let power = if base == denominator { "¹" } else { &denominator[base.len()..] };
        written += &format!(" {base}⁻{power}");
    }
    Some(written)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_units_get_powers() {
        let text = "Yield (t/ha), 5 µmol/m²/s and/or n/N in mg/dL";
        assert_eq!(with_unit_powers(text), "Yield (t ha⁻¹), 5 µmol m⁻² s⁻¹ and/or n/N in mg/dL");
    }
}
