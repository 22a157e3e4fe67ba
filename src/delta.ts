export * from '@podium-lake/delta';
