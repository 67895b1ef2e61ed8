about: The settings of a model and its training, or a paper's notation.
include: [shared/computing]
lists:
  settings: |
    name; options; meaning
    Architecture|Model
      Number of layers|Layers; =list(4, 6, 12, 24); Blocks in the encoder
      Hidden size|Embedding dimension; =list(128, 256, 512, 768); Width of each representation
      Attention heads; =list(4, 8, 16); Heads in each attention layer
      MLP ratio; =list(2, 4); Expansion in the feed-forward block
      Activation; =list('ReLU', 'GELU', 'SiLU'); Nonlinearity of the hidden layers
      Normalization; =list('LayerNorm', 'RMSNorm', 'BatchNorm'); Applied before each block
      Kernel size; =list(3, 5, 7); Extent of the local filters
      Position encoding; =list('learned', 'sinusoidal', 'rotary'); How order is represented
      Initialization; =list('Xavier', 'Kaiming', 'trunc. normal'); Distribution of the first weights
    Optimization|Training
      Optimizer; =list('Adam', 'AdamW', 'SGD'); Update rule
      Learning rate|Peak learning rate; =list('1e-4', '3e-4', '5e-4', '1e-3'); Step size after warm-up
      LR schedule|Scheduler; =list('cosine', 'linear', 'step'); Decay of the learning rate
      Batch size; =list(16, 32, 64, 128, 256); Examples in each update
      Epochs|Training epochs; =list(30, 50, 100, 300); Passes over the training set
      Warm-up steps; =list(100, 500, 2000); Updates with a rising learning rate
      Momentum|β1; =list(0.85, 0.9, 0.95); Decay of the gradient average
      Gradient clipping|Max. gradient norm; =list(0.5, 1.0, 5.0); Bound on the norm of the gradient
      Gradient accumulation; =list(1, 2, 4, 8); Batches in each step
      Precision; =list('fp32', 'fp16', 'bf16'); Number format in training
      Early stopping patience; =list(5, 10, 20); Epochs without improvement
    Regularization
      Weight decay; =list(0.001, 0.01, 0.05, 0.1); Penalty on large weights
      Dropout; =list(0.0, 0.1, 0.3, 0.5); Share of units dropped
      Attention dropout; =list(0.0, 0.1, 0.2); Dropout on attention weights
      Stochastic depth|Drop path; =list(0.1, 0.2, 0.4); Chance of skipping a block
      EMA decay; =list(0.99, 0.999, 0.9999); Averaging of the weights
      Input noise σ; =list(0.01, 0.05, 0.1); Scale of the perturbation
    Objective|Loss
      Temperature τ; =list(0.05, 0.07, 0.1, 0.5); Sharpness of the similarities
      Auxiliary weight λ; =list(0.1, 0.5, 1.0); Weight of the regulariser
      Margin m; =list(0.1, 0.2, 0.5); Least distance to a negative
      Negative samples; =list(16, 64, 256); Negatives for each anchor
      Mask ratio; =list(0.15, 0.5, 0.75); Share of the input that is hidden
      Number of prototypes; =list(10, 50, 100); Size of the codebook
  symbols: |
    name; meaning; shape
    Data|Inputs
      N; Number of training examples; scalar
      x; Input example; T × C
      y; Target|Ground-truth output; K
      T; Length of the input sequence; scalar
      C; Number of input channels; scalar
      K; Number of outputs; scalar
      B; Size of a mini-batch; scalar
      M; Binary mask of the observed positions; T × C
    Model
      θ; Parameters of the encoder; P
      φ; Parameters of the prediction head; d × K
      h; Hidden representation after the last block; T × d
      z; Latent code of one example; d
      d; Dimension of the embeddings; scalar
      L; Number of layers; scalar
      A; Matrix of attention weights; T × T
      W; Learnable projection; d × d
      g; Gate that mixes the two branches; d
    Training|Optimization
      η; Learning rate; scalar
      λ; Weight of the auxiliary loss; scalar
      τ; Temperature of the softmax; scalar
      ε; Small constant for numerical stability; scalar
      α; Mixing coefficient; scalar
      γ; Decay factor of the moving average; scalar
      t; Index of the training step; scalar
      μ, σ; Mean and standard deviation of the features; d
let:
  grouped: =chance(0.4)
parts:
  settings:
    - id: kind
      each: settings
      count: 2..4
      label: =if(grouped, kind)
      heading: Group|Category
      children:
        - {id: setting, each: kind, count: 2..7, grows: true, let: {chosen: =pick(options), shared: =chance(0.5)}}
rows:
  - use: settings
variants:
  - weight: 3
    columns:
      - {label: Hyperparameter|Parameter|Setting|Config, stub: true}
      - {label: Description|Meaning, chance: 0.25, value: =meaning}
      - {label: Search space|Values tried|Range, chance: 0.35, value: "\\{{join(options, ',')}\\}"}
      - {label: Value|Selected|Default, value: =chosen}
  - weight: 3
    let: {spans: =chance(0.5)}
    columns:
      - {label: Hyperparameter|Parameter|, stub: true}
      - id: set
        each: task.sets
        count: 2..5
        value: =if(not(shared), pick(options), if(not(spans), chosen, if(set.position = 1, span(chosen, set.repeats))))
    captions:
      - Hyperparameters for each dataset
      - Settings of {system} on each benchmark
  - weight: 1
    columns:
      - {label: Dataset, stub: true}
      - {each: "nth(settings, 2)", count: 3..6, value: =pick(options)}
    rows:
      - {each: task.sets, count: 2..6}
  - weight: 3
    columns:
      - {label: Symbol|Notation, stub: true}
      - {label: Description|Meaning|Definition, value: =meaning}
      - {label: Shape|Size, chance: 0.25, value: =shape}
    rows:
      - id: kind
        each: symbols
        count: 2..3
        label: =if(grouped, kind)
        children:
          - {id: symbol, each: kind, count: 2..8, label: =italic(symbol)}
    captions: [Notation, Summary of the notation used in this paper, Main symbols and their meanings]
    notes: [Indices of layers are left out where they are clear.]
    mentions: ["{table} collects the notation.", "Throughout, {symbol} denotes the {lower(meaning)}."]
captions:
  - Hyperparameters[ of {system}| used in our experiments|]
  - Training configuration for {task}
  - Implementation details and default settings
notes:
  - Values were chosen on the validation split.
  - Settings that are not listed keep the defaults of the library.
mentions:
  - "{table} lists the settings of our experiments."
  - We tuned {lower(setting)} by a small grid search and then left it fixed.
  - The baselines were given the same number of trials.
