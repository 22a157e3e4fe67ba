export * from '@podium-lake/spark';
