-- AlterTable
ALTER TABLE "Course" ADD COLUMN     "isArchived" BOOLEAN NOT NULL DEFAULT false;
