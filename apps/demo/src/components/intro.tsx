import type { JSX } from 'preact';

function Diagram(): JSX.Element {
  return (
    <svg
      class="diagram"
      viewBox="0 0 400 132"
      role="img"
      aria-label="Two users overhear each other and beam to one receiver"
    >
      <defs>
        <marker
          id="arrow"
          viewBox="0 0 8 8"
          refX="6"
          refY="4"
          markerWidth="5.5"
          markerHeight="5.5"
          orient="auto-start-reverse"
        >
          <path class="head" d="M0 0 8 4 0 8z" />
        </marker>
      </defs>
      {[22, 110].map((y, user) => (
        <g class={`user-${user + 1}`}>
          <text x="54" y={y - 4} text-anchor="end">
            energy
          </text>
          <text x="54" y={y + 12} text-anchor="end">
            data
          </text>
          {[-8, 8].map((offset) => (
            <path class="flow" d={`M60 ${y + offset}h24`} />
          ))}
          <path class="beam" d={`M162 ${y - 13}L322 66 162 ${y + 13}z`} />
          <rect x="90" y={y - 17} width="72" height="34" rx="9" />
          <text class="node" x="126" y={y + 4.5}>
            User {user + 1}
          </text>
        </g>
      ))}
      <path class="flow both" d="M126 46v40" />
      <text x="118" y="70" text-anchor="end">
        overhear
      </text>
      <text x="176" y="70">
        common beam
      </text>
      <rect x="316" y="49" width="82" height="34" rx="9" />
      <text class="node" x="357" y="70.5">
        Receiver
      </text>
    </svg>
  );
}

export function Intro(): JSX.Element {
  return (
    <section class="intro">
      <div>
        <h1>Two radios on harvested energy: when should they send?</h1>
        <p>
          Energy and data arrive over time. The radios overhear each other, so they can beam one message to the receiver
          together. Change what arrives, and the best schedule follows, with a proof that none is better.
        </p>
      </div>
      <Diagram />
    </section>
  );
}
