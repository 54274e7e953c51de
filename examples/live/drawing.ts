// Draws a graph with sigma.js, and lets the user pick pairs of nodes.
import type { UndirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { pathLine } from 'sigma/rendering';

/**
 * Returns the function that ends the drawing. Each graph needs one of its own: after `setGraph`,
 * sigma 4.0 looks for new edges in the former graph. `onPick` gets the node that was clicked, if any.
 */
export function createDrawing(
  container: HTMLElement,
  graph: UndirectedGraph,
  onPick: (node?: string) => void,
): () => void {
  const sigma = new Sigma(graph, container, {
    primitives: { edges: { paths: [pathLine()] } },
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: { attribute: 'size', defaultValue: 5 },
        color: { attribute: 'colour', defaultValue: '#c5ccd6' },
        cursor: 'pointer',
      },
      edges: { size: 1, color: '#98a2b3', opacity: 0.35 },
    },
    settings: {
      allowInvalidContainer: true,
      itemSizesReference: 'screen',
      stagePadding: 24,
      renderLabels: false,
      enableCameraRotation: false,
      gestureTarget: matchMedia('(pointer: coarse)').matches ? 'shared' : 'graph',
    },
  });
  sigma.on('clickNode', ({ node }) => onPick(node));
  sigma.on('clickStage', () => onPick());
  sigma.on('enterNode', ({ node }) => (container.title = node));
  sigma.on('leaveNode', () => (container.title = ''));
  const observer = new ResizeObserver(() => sigma.scheduleRefresh());
  observer.observe(container);
  return () => {
    observer.disconnect();
    sigma.kill();
  };
}
