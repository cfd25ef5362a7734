//! Each method worked through on four people. A test checks the figures against the engine.

/// Everyone's name and place in the picture.
pub const PEOPLE: [(&str, f64, f64); 4] =
    [("Ana", 45.0, 135.0), ("Ben", 140.0, 50.0), ("Cy", 235.0, 135.0), ("Di", 365.0, 135.0)];
pub const TIES: [(usize, usize); 4] = [(0, 1), (0, 2), (1, 2), (2, 3)];

pub struct Walkthrough {
    pub name: &'static str,
    pub steps: &'static [Step],
    /// Empty where the method is not from one paper.
    pub paper: &'static str,
}

/// A mark with no label is drawn in grey. One whose label is a space is lit and says nothing.
pub struct Step {
    pub text: &'static str,
    pub people: [&'static str; 4],
    pub ties: [&'static str; 4],
}

pub(super) const fn step(
    people: [&'static str; 4],
    ties: [&'static str; 4],
    text: &'static str,
) -> Step {
    Step { text, people, ties }
}

pub(super) const NONE: [&str; 4] = [""; 4];
const JAZZ: [&str; 4] = ["day 1", "day 2", "day 3", ""];

pub const INFLUENCE: Walkthrough = Walkthrough {
    name: "Strengths",
    steps: &[
        step(
            JAZZ,
            [" ", " ", " ", ""],
            "Ana, Ben and Cy take up jazz on days 1, 2 and 3. With a tau of 2 days, jazz has propagated along three ties. Di never takes it up.",
        ),
        step(
            ["day 1", "", "day 2", ""],
            ["", " ", "", ""],
            "Chess goes from Ana to Cy. Ben could have followed Ana and did not: for that tie, a failed trial.",
        ),
        step(
            ["", "day 1", "", ""],
            NONE,
            "Ben takes up yoga, and Cy does not follow. One more failed trial.",
        ),
        step(
            NONE,
            ["1 of 2", "2 of 2", "1 of 2", "0 of 2"],
            "Counting gives the bernoulli estimate. But Cy's jazz is counted twice, for Ana and for Ben, when either would have been enough.",
        ),
        step(
            ["", "", "jazz", ""],
            ["", "0.53", "0.53", ""],
            "EM shares the credit. It starts with 10% on every tie, so each friend gets 0.1 divided by 0.19, the chance that at least one of them succeeds.",
        ),
        step(
            NONE,
            ["50%", "100%", "0%", "0%"],
            "Credit over trials gives new chances, and those give new credit. Left to run, this decides that Ana alone explains Cy. From two trials, that is far too sure.",
        ),
        step(
            NONE,
            ["42%", "48%", "39%", "34%"],
            "So each tie also gets ten imagined trials at the network's mean rate. With little data the ties stay near the mean; with more, they move apart.",
        ),
    ],
    paper: "Kutzkov, Bifet, Bonchi and Gionis, “STRIP: Stream Learning of Influence Probabilities”, 2013, which also describes the EM approach of Saito and others.",
};

pub const STRUCTURES: Walkthrough = Walkthrough {
    name: "Patterns",
    steps: &[
        step(
            JAZZ,
            [" ", " ", " ", ""],
            "Ana, Ben and Cy take up jazz on days 1, 2 and 3, with a tau of 2 days. We look back from each action, one at a time.",
        ),
        step(
            [" ", "acts", "", ""],
            ["C1", "", "", ""],
            "Ben acts after one friend. That is one success for the simplest pattern, C1.",
        ),
        step(
            [" ", " ", "acts", ""],
            ["", "C1", "C1", ""],
            "Cy acts after two friends. Taken singly, they are two more successes for C1.",
        ),
        step(
            [" ", " ", "acts", ""],
            [" ", " ", " ", ""],
            "Taken together they form a triangle, since Ana passed jazz to Ben. That is one success for C4. Without that tie it would be C3.",
        ),
        step(
            [" ", " ", " ", "does not"],
            [" ", " ", " ", "C1"],
            "Two days after Cy, Di has still not acted. Every pattern that leads to Di has failed: C1 once, the chain C2 twice, and C11 once.",
        ),
        step(
            [" ", " ", " ", ""],
            ["acted", "acted", "acted", "did not"],
            "A pattern's probability is its successes over all its instances. For C1 that is 3 of 4, or 75%.",
        ),
    ],
    paper: "Zhang, Tang, Zhong, Mo, Li, Song, Hall and Sun, “StructInf: Mining Structural Influence from Social Streams”, 2017.",
};

pub const FLOWS: Walkthrough = Walkthrough {
    name: "Flows",
    steps: &[
        step(
            ["day 1", "day 2", "day 3", "day 4"],
            [" "; 4],
            "All four use a keyword, one after another. A flow is any path along the arrows on which the days go up.",
        ),
        step(
            ["", "", "1 flow", "0 flows"],
            ["", "", "", " "],
            "Listing paths soon gets out of hand, so we count from the last person back. None starts at Di. One starts at Cy.",
        ),
        step(
            ["", "2 flows", "1 flow", ""],
            ["", "", "1 + 1", ""],
            "From Ben there is the step to Cy, and that step followed by Cy's one flow.",
        ),
        step(
            ["5 flows", "2 flows", "1 flow", ""],
            ["1 + 2", "1 + 1", "", ""],
            "Ana adds up both followers in the same way. Each tie was looked at once, however many paths there are.",
        ),
        step(
            ["62.5%", "25%", "12.5%", "0%"],
            [" "; 4],
            "A person's share is their part of all 8 flows. A half-life makes old flows weigh less, and a discount does so for long ones.",
        ),
    ],
    paper: "Subbian, Aggarwal and Srivastava, “Querying and Tracking Influencers in Social Streams”, 2016.",
};

pub const SPREAD: Walkthrough = Walkthrough {
    name: "Seeds",
    steps: &[
        step(
            ["told", "", "", ""],
            ["50%"; 4],
            "We tell Ana. Whoever hears gets one try at each follower, here with an even chance.",
        ),
        step(
            ["told", "step 1", "step 2", ""],
            ["heads", "", "heads", ""],
            "Toss a coin for each try. This time Ana reaches Ben, Ben reaches Cy, and Di never hears.",
        ),
        step(
            ["100%", "50%", "62.5%", "31.25%"],
            [" "; 4],
            "Over many runs, each person has a chance of being reached. Their sum, 2.44, is Ana's spread. But simulating every possible set of seeds would take far too long.",
        ),
        step(
            [" ", "", " ", "picked"],
            ["", "heads", "", "heads"],
            "So we work backwards. Pick someone at random, toss the coins, and note everyone who would have reached them: here Di, Cy and Ana.",
        ),
        step(
            [" ", "picked", "", ""],
            ["heads", "", "", ""],
            "Another sample holds Ben and Ana. The more samples a person is in, the farther they spread.",
        ),
        step(
            ["seed", "", "", ""],
            NONE,
            "Take whoever is in the most samples, set those aside, and repeat. A second, fresh batch then certifies how near the best the seeds are. LDAG gets there without coins, by adding up chances in a small acyclic network around each person.",
        ),
    ],
    paper: "Chen, Yuan and Zhang, “Scalable Influence Maximization in Social Networks under the Linear Threshold Model”, 2010. The certificate follows Tang, Tang, Xiao and Yuan, 2018.",
};

pub const TAGS: Walkthrough = Walkthrough {
    name: "Tags",
    steps: &[
        step(
            NONE,
            ["80%", "", "50%", "50%"],
            "People sway each other differently on different topics. These are the chances when a post is about music.",
        ),
        step(
            NONE,
            ["", "20%", "", "50%"],
            "And these when it is about sport. The topics are not given: they are learned from the tags in the log.",
        ),
        step(
            ["#jazz", "", "", ""],
            ["72%", "2%", "45%", "50%"],
            "Tags are evidence of the topic. A post tagged jazz is nine parts music to one part sport, and each tie's chance is mixed likewise. Ana then reaches 2.2 people, herself included.",
        ),
        step(
            ["#tennis", "", "", ""],
            ["8%", "18%", "5%", "50%"],
            "A post tagged tennis is mixed the other way round, and reaches 1.4.",
        ),
        step(
            ["#jazz", " ", " ", " "],
            [" "; 4],
            "So Ana should post about jazz. With many tags there are too many sets to try, so bounds rule most out early, and the rest are measured on samples that are drawn once and reused.",
        ),
    ],
    paper: "Li, Fan, Zhang and Tan, “Discovering Your Selling Points: Personalized Social Influential Tags Exploration”, 2017.",
};
