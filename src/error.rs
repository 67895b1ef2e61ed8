//! One diagnostic type for errors and warnings: what is wrong, where, and a hint at what to do.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

/// The result of anything that can meet bad input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A problem that did not stop the work. Warnings are data: only the command line prints them.
pub(crate) type Warning = Error;

/// A problem, with the file and place where it lies and a hint at what to do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Details {
    problem: String,
    file: Option<PathBuf>,
    place: Option<String>,
    hint: Option<String>,
    usage: bool,
}

impl Error {
    pub(crate) fn new(problem: impl fmt::Display) -> Self {
        Self(Box::new(Details { problem: problem.to_string(), ..Details::default() }))
    }

    /// A fault in the request itself, which the command line ends with exit code 2.
    pub(crate) fn usage(problem: impl fmt::Display) -> Self {
        let mut error = Self::new(problem);
        error.0.usage = true;
        error
    }

    pub(crate) fn io(path: &Path, cause: &std::io::Error) -> Self {
        use std::io::ErrorKind::*;
        let error = Self::new(cause).in_file(path);
        match cause.kind() {
            NotFound => error.hint("check the path"),
            PermissionDenied | ReadOnlyFilesystem => error.hint("check its permissions"),
            StorageFull | QuotaExceeded | FileTooLarge => {
                error.hint("free some space and run the same command again")
            }
            _ => error,
        }
    }

    /// Names the file, unless a more exact one is named already.
    pub(crate) fn in_file(mut self, path: impl AsRef<Path>) -> Self {
        self.0.file.get_or_insert_with(|| path.as_ref().to_owned());
        self
    }

    /// Names the place ("page 3", "line 12"). Places added later go in front.
    pub(crate) fn at(mut self, place: impl fmt::Display) -> Self {
        self.0.place = Some(match self.0.place.take() {
            Some(inner) => format!("{place}, {inner}"),
            None => place.to_string(),
        });
        self
    }

    pub(crate) fn hint(mut self, hint: impl fmt::Display) -> Self {
        self.0.hint = Some(hint.to_string());
        self
    }

    /// Whether it differs from `other` in its place at most.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        (&self.0.problem, &self.0.file) == (&other.0.problem, &other.0.file)
    }

    /// Whether the fault lies in an option, and not in a file.
    pub fn is_usage(&self) -> bool {
        self.0.usage
    }

    /// The file at fault, if there is one.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.0.file {
            write!(f, "{}: ", file.display())?;
        }
        if let Some(place) = &self.0.place {
            write!(f, "{place}: ")?;
        }
        write!(f, "{}", self.0.problem)?;
        if let Some(hint) = &self.0.hint {
            write!(f, "; {hint}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

/// Turns an I/O failure into an [`Error`] that names the file.
pub(crate) trait AtPath<T> {
    fn at_path(self, path: impl AsRef<Path>) -> Result<T>;
}

impl<T> AtPath<T> for std::io::Result<T> {
    fn at_path(self, path: impl AsRef<Path>) -> Result<T> {
        self.map_err(|cause| Error::io(path.as_ref(), &cause))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn message_reads_file_place_problem_hint() {
        let error = Error::new("cells overlap").at("table 2").at("page 3").in_file("a.xml");
        assert_eq!(
            error.in_file("folder").hint("shorten one").to_string(),
            "a.xml: page 3, table 2: cells overlap; shorten one"
        );
    }
}
