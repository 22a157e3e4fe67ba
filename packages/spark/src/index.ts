export { type SparkOptions, sparkEngine } from './engine/spark-engine.js';
