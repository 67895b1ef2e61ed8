//! Profiles of earlier formats. Formats 2 and 3 added fields and changed none, so only the format's
//! number has to be brought up to date.

use serde::{Deserialize, Deserializer};

/// The format that profiles are written in.
pub(crate) const PROFILE_FORMAT: u32 = 3;

/// Reads the number of a profile's format. A profile that has been read has all of today's fields,
/// so it takes today's number, with which a dataset's manifest then holds it.
pub(crate) fn read_format<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    Ok(u32::deserialize(deserializer)?.max(PROFILE_FORMAT))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::synth::profile::Profile;

    #[test]
    fn released_profiles_are_read_as_profiles_of_today() {
        for format in 1..=3 {
            let root = env!("CARGO_MANIFEST_DIR");
            let path = format!("{root}/tests/fixtures/format-{format}/profile.json");
            let profile = Profile::find(&path, &mut Vec::new()).unwrap();
            assert_eq!(profile.format, PROFILE_FORMAT);
        }
    }
}
