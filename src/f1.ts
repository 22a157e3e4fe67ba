export * from '@podium-lake/f1';
