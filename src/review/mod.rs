//! Viewing datasets and labelling documents in a browser: the semi-automatic ground truther of
//! Liang, Wang and Saund (2011, §III). The page in templates/review draws; every edit is made,
//! validated and saved here.

mod comparison;
mod draft;
mod edit;
mod fill;
mod flat;
mod guard;
mod history;
mod home;
mod intake;
mod library;
mod links;
mod names;
mod picture;
mod server;
mod summary;
#[cfg(test)]
mod tests;

pub(crate) use library::Library;
pub(crate) use server::Server;
