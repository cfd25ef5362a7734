//! Holds a dataset, and what is worth keeping from one question to the next.

use std::sync::Arc;

use super::Request;
use super::memo::Memo;
use crate::influence::delays;
use crate::{Dataset, Duration, Progress, Result};

/// Answers questions about one dataset. The same request always gets the same answer.
pub struct Engine {
    dataset: Dataset,
    memo: Memo,
}

impl Engine {
    /// An engine for this dataset.
    pub fn new(dataset: Dataset) -> Self {
        Self { dataset, memo: Memo::default() }
    }

    /// The dataset that it answers about.
    pub fn dataset(&self) -> &Dataset {
        &self.dataset
    }

    /// Answers a question.
    pub fn ask<R: Request>(&self, request: &R) -> Result<R::Answer> {
        self.ask_with_progress(request, &Progress::silent())
    }

    /// Answers a question, and lets `progress` watch and stop the work.
    pub fn ask_with_progress<R: Request>(
        &self,
        request: &R,
        progress: &Progress,
    ) -> Result<R::Answer> {
        request.answer(self.work(progress))
    }

    /// Answers a question, and hands rough answers to `draft` on the way.
    #[doc(hidden)]
    pub fn ask_with_drafts<R: Request>(
        &self,
        request: &R,
        progress: &Progress,
        draft: &mut dyn FnMut(&R::Answer),
    ) -> Result<R::Answer> {
        request.answer_with_drafts(self.work(progress), draft)
    }

    fn work<'a>(&'a self, progress: &'a Progress<'a>) -> Work<'a> {
        Work { dataset: &self.dataset, progress, memo: &self.memo }
    }
}

/// What a request has at hand while it is answered.
#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub(crate) dataset: &'a Dataset,
    pub(crate) progress: &'a Progress<'a>,
    pub(crate) memo: &'a Memo,
}

impl Work<'_> {
    /// The given tau, or else the one that the data's delays suggest.
    pub(crate) fn tau(self, given: Option<Duration>) -> Result<Duration> {
        #[derive(PartialEq)]
        struct SuggestedTau;

        let suggest =
            || self.memo.get(SuggestedTau, || delays::suggest_tau(self.dataset, self.progress));
        given.map_or_else(|| suggest().map(Arc::unwrap_or_clone), Ok)
    }
}
